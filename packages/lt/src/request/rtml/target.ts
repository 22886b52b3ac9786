import { type Path, quote, wrapDeg } from "@aeon/core";
import type { Cursor } from "./cursor.ts";

/** Stands for a name that the server would make up. */
export const UNNAMED = "Target";
/** That of Hipparcos. An earlier year is surely an equinox. */
const OLDEST_CATALOGUE_EPOCH = 1991.25;

/** A Target element, in the fields of an observation. What could not be read is undefined. */
export interface TargetFields {
  target: { name: string; ra: number | undefined; dec: number | undefined };
  offset?: { raArcsec: number; decArcsec: number };
}

function upTo(
  part: Cursor | undefined,
  value: number | undefined,
  most: number,
): number | undefined {
  if (value === undefined || (value >= 0 && value <= most)) return value;
  return part?.error("range", `${part.element.name} is ${value}; it must be from 0 to ${most}.`);
}

/** The server takes 60 seconds, which other tools write after rounding. */
function sexagesimal(
  axis: Cursor,
  whole: number | undefined,
  minutesName: string,
  secondsName: string,
): number | undefined {
  const [minutesPart, secondsPart] = [axis.require(minutesName), axis.require(secondsName)];
  const minutes = upTo(minutesPart, minutesPart?.whole(), 59);
  const seconds = upTo(secondsPart, secondsPart?.number(), 60);
  if (whole === undefined || minutes === undefined || seconds === undefined) return undefined;
  return whole + minutes / 60 + seconds / 3600;
}

function decimalHours(value: Cursor): number | undefined {
  const { units = "hours" } = value.element.attributes;
  const hours = value.number();
  if (!/^(h|hrs?|hours?)$/i.test(units)) {
    const message = `The server reads this right ascension as hours, although its units are ${quote(units)}.`;
    return value.error("units", message, 'Give it in hours, with units="hours".');
  }
  if (hours === undefined || (hours >= 0 && hours < 24)) return hours;
  return value.error(
    "range",
    `The right ascension is ${hours} hours; it must be from 0 to below 24.`,
  );
}

function rightAscension(axis: Cursor): number | undefined {
  axis.expects(["Hours", "Minutes", "Seconds", "Value", "Offset"], ["Error"]);
  const value = axis.child("Value");
  const part = value ? undefined : axis.require("Hours");
  const hours = value
    ? decimalHours(value)
    : part && sexagesimal(axis, upTo(part, part.whole(), 23), "Minutes", "Seconds");
  return hours === undefined ? undefined : wrapDeg(hours * 15);
}

function declination(axis: Cursor): number | undefined {
  axis.expects(["Degrees", "Arcminutes", "Arcseconds", "Value", "Offset"], ["Error"]);
  const value = axis.child("Value");
  value?.allows(["degrees", "degree", "degs", "deg"], "units");
  if (value) return value.number();
  const part = axis.require("Degrees");
  const degrees = part?.whole();
  if (!part || degrees === undefined) return undefined;
  const { text } = part.element;
  if (!/^[+-]/.test(text)) {
    return part.error(
      "sign",
      `Degrees is ${quote(text)}, but the server needs a sign.`,
      `Write +${text}.`,
    );
  }
  const size = sexagesimal(axis, Math.abs(degrees), "Arcminutes", "Arcseconds");
  return size && (text.startsWith("-") ? -size : size);
}

function offsetArcsec(axis: Cursor | undefined): number {
  const offset = axis?.child("Offset");
  offset?.allows(["arcseconds", "arcsecond", "arcsecs", "arcsec"], "units");
  return offset?.number() ?? 0;
}

/** Peers write `J2000`, `2000` and `None`, and some put the epoch of an ICRS position here. */
function checkFrame(coordinates: Cursor): void {
  const [equinox, system] = [coordinates.child("Equinox"), coordinates.child("System")];
  const year = Number(/\d{4}(\.\d+)?/.exec(equinox?.element.text ?? "")?.[0] ?? 2000);
  const ignored = ({ element }: Cursor): string =>
    `${element.name} is ${quote(element.text)}, but the server takes all coordinates for J2000.`;
  if (equinox && year < OLDEST_CATALOGUE_EPOCH) {
    equinox.error("frame", ignored(equinox), "Convert the position to J2000.");
  } else if (equinox && year !== 2000) {
    equinox.warning(
      "frame",
      ignored(equinox),
      "That is right if this is only the position's epoch.",
    );
  }
  if (system && !/^(ICRS|FK5|)$/i.test(system.element.text)) {
    system.error("frame", ignored(system), "Convert the position to J2000.");
  }
}

/** A request has no field for it, so any mode but the server's default would be lost. */
function checkAcquisition(acquisition: Cursor | undefined): void {
  const { text = "", attributes = {} } = acquisition?.element ?? {};
  if ([text, ...Object.values(attributes)].join("") === "wcs") return;
  acquisition?.error(
    "unknown-key",
    "Aeon cannot write this Acquisition, so the target would be acquired by its coordinates.",
    "--no-check sends the document as it is. Only servers from March 2026 on read the element.",
  );
}

export function readTarget(target: Cursor, path: Path): TargetFields {
  target
    .holds(...path)
    .expects(["Coordinates"], ["TargetBrightness", "Classification", "FinderChart", "Acquisition"]);
  checkAcquisition(target.child("Acquisition"));
  const coordinates = target.require("Coordinates");
  coordinates?.expects(["RightAscension", "Declination", "Equinox", "System"], ["Epoch"]);
  if (coordinates) checkFrame(coordinates);
  const ra = coordinates?.require("RightAscension")?.holds(...path, "ra");
  const dec = coordinates?.require("Declination")?.holds(...path, "dec");
  const offset = { raArcsec: offsetArcsec(ra), decArcsec: offsetArcsec(dec) };
  const name = target.element.attributes.name?.trim() || UNNAMED;
  return {
    target: { name, ra: ra && rightAscension(ra), dec: dec && declination(dec) },
    ...((offset.raArcsec !== 0 || offset.decArcsec !== 0) && { offset }),
  };
}
