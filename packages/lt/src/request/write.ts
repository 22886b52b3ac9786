import { formatPath, InvalidRequestError, type Path, quote, type TimeWindow } from "@aeon/core";
import { resolveWindow } from "@aeon/core/requests";
import { writeXml, type XmlNode } from "@aeon/core/xml";
import { factsOf } from "../facts/instruments.ts";
import { SERVICE } from "../facts/site.ts";
import type { GroupId } from "./id.ts";
import { type Pointing, pointingOf } from "./pointing.ts";
import type { Fields, Observation } from "./schema.ts";
import { countSlots, type Series, toleranceOf } from "./series.ts";

const NAMESPACE = "http://www.rtml.org/v3.1a";
export const SKY_UNITS = "magnitudes/square-arcsecond";

/** What every document says of itself. */
export interface Heading extends GroupId {
  mode: "inquiry" | "request" | "update" | "abort";
  username: string;
  now: Date;
}

const node = (
  name: string,
  attributes: XmlNode["attributes"],
  ...children: (XmlNode | undefined)[]
): XmlNode => ({ name, attributes, children });
const leaf = (name: string, text: XmlNode["text"], units?: string): XmlNode => ({
  name,
  text,
  attributes: { units },
});

/** Always UTC, since the server drops any offset that the schema allows. */
const stamp = (time: Date): string => time.toISOString().replace(/\.\d+Z$/, "+00:00");
const period = (seconds: number): string => `PT${Number(seconds.toFixed(3))}S`;

function unwritable(path: Path, message: string): never {
  throw new InvalidRequestError([{ severity: "error", code: "invalid", path, message }], {
    service: SERVICE,
  });
}

function device(
  { instrument, filter, grating, rotorSpeed, binning }: Observation,
  path: Path,
): XmlNode {
  const facts =
    factsOf(instrument) ?? unwritable(path, `Aeon cannot write RTML for ${quote(instrument)}.`);
  const pixels = binning ?? facts.binnings.at(-1);
  const setup = [
    filter ? node("Filter", { type: filter }) : undefined,
    grating ? node("Grating", { name: grating }) : undefined,
    // The schema lacks this attribute, so it is written only where the default will not do.
    rotorSpeed === "fast" ? node("Device", { type: "half-wave_plate", rotorSpeed }) : undefined,
    node(
      "Detector",
      {},
      node("Binning", {}, leaf("X", pixels, "pixels"), leaf("Y", pixels, "pixels")),
    ),
  ];
  return node(
    "Device",
    { name: instrument, type: facts.type },
    leaf("SpectralRegion", facts.region),
    node("Setup", {}, ...setup),
  );
}

function axis(
  name: string,
  parts: string[],
  angle: string,
  offsetArcsec: number | undefined,
): XmlNode {
  const values = angle.split(":");
  const offset = offsetArcsec ? leaf("Offset", offsetArcsec, "arcseconds") : undefined;
  return node(name, {}, ...parts.map((part, index) => leaf(part, values[index])), offset);
}

function target({ name, ra, dec }: Pointing, { offset }: Observation): XmlNode {
  const coordinates = [
    axis("RightAscension", ["Hours", "Minutes", "Seconds"], ra, offset?.raArcsec),
    axis("Declination", ["Degrees", "Arcminutes", "Arcseconds"], dec, offset?.decArcsec),
    leaf("Equinox", 2000),
  ];
  return node("Target", { name }, node("Coordinates", {}, ...coordinates));
}

function repeats(series: Series, window: TimeWindow): XmlNode {
  // Of the count, the server notes only whether it is above 1.
  const count = Math.max(2, countSlots(window, series.intervalS));
  const periods = [
    leaf("Interval", period(series.intervalS)),
    leaf("Tolerance", period(toleranceOf(series))),
  ];
  return node("SeriesConstraint", {}, leaf("Count", count), ...periods);
}

function conditions(
  { constraints = {}, series }: Fields,
  window: TimeWindow,
): (XmlNode | undefined)[] {
  const {
    maxAirmass,
    maxSeeingArcsec: seeing,
    maxSkyBrightnessMag: sky,
    photometric,
  } = constraints;
  const edge = (name: string, time: Date): XmlNode =>
    node(name, { system: "UT", value: stamp(time) });
  return [
    maxAirmass ? node("AirmassConstraint", { maximum: maxAirmass }) : undefined,
    seeing ? node("SeeingConstraint", { maximum: seeing, units: "arcseconds" }) : undefined,
    sky === undefined
      ? undefined
      : node("SkyConstraint", {}, leaf("Flux", sky), leaf("Units", SKY_UNITS)),
    node("ExtinctionConstraint", {}, leaf("Clouds", photometric ? "clear" : "light")),
    node(
      "DateTimeConstraint",
      { type: "include" },
      edge("DateTimeStart", window.start),
      edge("DateTimeEnd", window.end),
    ),
    series && repeats(series, window),
  ];
}

function schedules(fields: Fields, now: Date): XmlNode[] {
  const window = resolveWindow(fields.window, now);
  const shared = conditions(fields, window);
  return fields.observations.map((observation, index) => {
    const path = ["observations", index];
    const position =
      observation.target ?? fields.target ?? unwritable(path, `${formatPath(path)} has no target.`);
    const { exposureTimeS, exposureCount: count = 1 } = observation;
    const exposure = node("Exposure", { count }, leaf("Value", exposureTimeS, "seconds"));
    const pointing = pointingOf(position, window, fields.exactNames);
    return node(
      "Schedule",
      {},
      device(observation, path),
      exposure,
      target(pointing, observation),
      ...shared,
    );
  });
}

/** Writes a document. It has no Priority: 0 takes over the telescope, and no other changes anything. */
export function writeRtml(
  { mode, uid, proposal, username, now }: Heading,
  fields?: Fields,
): string {
  const attributes = {
    xmlns: NAMESPACE,
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
    "xsi:schemaLocation": `${NAMESPACE} http://telescope.livjm.ac.uk/rtml/RTML-nightly.xsd`,
    mode,
    uid,
    version: "3.1a",
  };
  const entry = node(
    "Entry",
    { timeStamp: stamp(now) },
    node("Agent", { name: "Aeon" }),
    leaf("Description", "Created."),
  );
  const project = node(
    "Project",
    { ProjectID: proposal },
    node("Contact", {}, leaf("Username", username)),
  );
  const root = node(
    "RTML",
    attributes,
    node("History", {}, entry),
    project,
    ...(fields ? schedules(fields, now) : []),
  );
  return writeXml(root, { indent: "  ", declaration: false });
}
