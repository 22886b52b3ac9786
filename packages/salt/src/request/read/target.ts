import { quote } from "@aeon/core";
import { J2000_MS, JULIAN_YEAR_MS } from "../write/target.ts";
import { Found, type Source } from "./source.ts";

/** @param limits - Each part's name, and what it must stay below. Only the last may have a fraction. */
function sexagesimal(angle: Source, limits: Record<string, number>, scale: number): Found {
  let total = 0;
  for (const [index, [name, limit]] of Object.entries(limits).entries()) {
    const part = angle.text(name);
    if (part.fault) return part;
    const value = Number(part.value);
    if (!(value >= 0 && value < limit && (index === 2 || Number.isInteger(value)))) {
      const kind = index === 2 ? "a number" : "a whole number";
      const message = `${name} is ${quote(part.value ?? "")}; it must be ${kind} from 0 and below ${limit}.`;
      return new Found(undefined, part.place, { code: "angle", message });
    }
    total += value / 60 ** index;
  }
  return angle.gives(total * scale);
}

function declination(angle: Source): Found {
  const sign = angle.text("Sign");
  // The schema makes an empty sign a minus.
  const { value = "-" } = sign;
  if (sign.fault) return sign;
  if (value !== "-" && value !== "+") {
    return new Found(undefined, sign.place, {
      code: "angle",
      message: `Sign is ${quote(value)}; it must be + or -.`,
    });
  }
  return sexagesimal(
    angle,
    { Degrees: 91, Arcminutes: 60, Arcseconds: 60 },
    value === "+" ? 1 : -1,
  );
}

function position(place: Source): object {
  const [ra, dec, motion] = ["RightAscension", "Declination", "ProperMotionAndEpoch"].map((name) =>
    place.one(name),
  );
  const rate = (name: string) =>
    motion
      ?.quantity(name, "arcseconds/year")
      .map((text) => (Number.isNaN(+text) ? text : +text * 1000));
  const yearOf = (time: string): number =>
    2000 +
    (Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(time) ? time : `${time}Z`) - J2000_MS) / JULIAN_YEAR_MS;
  return {
    ra: ra
      ? sexagesimal(ra, { Hours: 24, Minutes: 60, Seconds: 60 }, 15)
      : place.missing("RightAscension"),
    dec: dec ? declination(dec) : place.missing("Declination"),
    pmRaMasYr: rate("RightAscensionDot"),
    pmDecMasYr: rate("DeclinationDot"),
    epochYear: motion?.text("Epoch").map(yearOf),
  };
}

/** Undefined for a target whose place Aeon cannot read, such as a table of coordinates. */
export function readTarget(target: Source): Found | undefined {
  const [place, moving] = [target.one("Coordinates"), target.one("HorizonsEphemerides")];
  const isPrecessed = Number(place?.text("Equinox").value ?? 2000) !== 2000;
  if (isPrecessed || target.has("CoordinatesTable") || target.has("DummyTarget")) return undefined;
  return target.gives({
    name: target.text("Name"),
    type: target.text("TargetType"),
    magnitude: {
      band: target.text("MagnitudeRange/Bandpass"),
      min: target.text("MagnitudeRange/Minimum"),
      max: target.text("MagnitudeRange/Maximum"),
    },
    ...(place && position(place)),
    horizonsId: moving?.text("Identifier"),
    ephemerisStepMin: moving?.quantity("OutputInterval", "minutes"),
    tracking: moving?.text("Tracking"),
  });
}
