import { type Path, quote } from "@aeon/core";
import { factsOf, type InstrumentFacts } from "../../facts/instruments.ts";
import type { Cursor } from "./cursor.ts";

const SECONDS_IN: [units: RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(microsecs?|microseconds?)$/, 1e-6],
  [/^(mins?|minutes?)$/, 60],
  [/^(hrs?|hours?)$/, 3600],
];

/** The server looks for a name only among the instruments of the kind that is stated. */
function checkKind(device: Cursor, name: string, { type, region }: InstrumentFacts): void {
  device.oneOf([type], "type");
  const stated = device.child("SpectralRegion");
  if (type !== "camera" || (stated?.element.text ?? "optical") === region) return;
  (stated ?? device).error(
    "choice",
    `The server finds ${name} only with the SpectralRegion ${quote(region)}.`,
  );
}

function readBinning(
  detector: Cursor | undefined,
  name: string | undefined,
  path: Path,
): number | undefined {
  const binning = detector
    ?.expects(["Binning"])
    .child("Binning")
    ?.holds(...path, "binning");
  const [x, y] = ["X", "Y"].map((axis) => {
    const pixels = binning?.require(axis);
    pixels?.allows(["pixels"], "units");
    return pixels?.whole();
  });
  if (x === undefined || y === undefined) return undefined;
  if (x !== y) return binning?.error("binning", `The binning is ${x} by ${y}; it must be square.`);
  if (name !== "Sprat" || x === 1) return x;
  return binning?.warning(
    "ignored",
    `Sprat is never binned, so the server ignores the binning of ${x}.`,
  );
}

/** The fields of an observation that a Device gives. */
export function readDevice(device: Cursor, path: Path): Record<string, unknown> {
  device.holds(...path, "instrument").expects(["Setup", "SpectralRegion"]);
  const instrument = device.text("name");
  const facts = factsOf(instrument);
  if (instrument && facts) checkKind(device, instrument, facts);
  const setup = device.child("Setup")?.expects(["Filter", "Grating", "Detector", "Device"]);

  function choice(
    key: keyof InstrumentFacts["choices"],
    name: string,
    attribute: string,
  ): string | undefined {
    (setup ?? device).holds(...path, key);
    const element = setup?.child(name)?.holds(...path, key);
    const value = element?.element.attributes[attribute];
    if (!facts || facts.choices[key] || value === undefined) return value;
    return element?.warning(
      "ignored",
      `${instrument} has no ${key}, so the server ignores ${quote(value)}.`,
    );
  }

  setup?.child("Device")?.oneOf(["half-wave_plate"], "type");
  return {
    instrument,
    filter: choice("filter", "Filter", "type"),
    grating: choice("grating", "Grating", "name"),
    rotorSpeed: choice("rotorSpeed", "Device", "rotorSpeed"),
    binning: readBinning(setup?.child("Detector"), instrument, path),
  };
}

function readSeconds(value: Cursor): number | undefined {
  const [amount, units] = [value.number(), value.text("units")];
  if (amount === undefined || units === undefined) return undefined;
  const [, seconds] = SECONDS_IN.find(([form]) => form.test(units)) ?? [];
  if (seconds) return amount * seconds;
  return value.error(
    "units",
    `An exposure cannot be in ${quote(units)}.`,
    'Write units="seconds".',
  );
}

/**
 * The fields of an observation that an Exposure gives.
 * @param hasSchema - Whether the document names the schema, from which the default count comes.
 */
export function readExposure(
  exposure: Cursor,
  path: Path,
  { instrument, hasSchema }: { instrument: unknown; hasSchema: boolean },
): Record<string, unknown> {
  exposure.holds(...path, "exposureCount").expects(["Value"]);
  const value = exposure.require("Value")?.holds(...path, "exposureTimeS");
  const exposureTimeS = value && readSeconds(value);
  const count =
    hasSchema && !("count" in exposure.element.attributes) ? 1 : exposure.whole("count");
  if (instrument !== "Moptop") return { exposureTimeS, exposureCount: count };
  if (count !== undefined && count > 1) {
    const message = `Moptop takes the Value for the whole run, so the server ignores the count of ${count}.`;
    exposure.warning("ignored", message);
  }
  return { exposureTimeS };
}
