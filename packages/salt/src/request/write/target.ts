import { DAY_MS, formatDec, formatRa, formatTime } from "@aeon/core";
import type { XmlNode } from "@aeon/core/xml";
import type { CheckedTarget } from "../target.ts";
import { leaves, parent, quantity } from "./nodes.ts";

const DECIMALS = 5;
const DEFAULT_STEP_MIN = 10;
export const J2000_MS = Date.UTC(2000, 0, 1, 12);
export const JULIAN_YEAR_MS = 365.25 * DAY_MS;

/** Core's formats carry a rounded 60 over, which SALT's schema would refuse. */
const partsOf = (sexagesimal: string): number[] =>
  sexagesimal.split(":").map((part) => Math.abs(+part));

function coordinates(target: CheckedTarget): XmlNode {
  const { ra = 0, dec = 0, pmRaMasYr = 0, pmDecMasYr = 0, epochYear = 2000 } = target;
  const [Hours, Minutes, Seconds] = partsOf(formatRa(ra, { decimals: DECIMALS }));
  const [Degrees, Arcminutes, Arcseconds] = partsOf(formatDec(dec, { decimals: DECIMALS }));
  const epoch = new Date(J2000_MS + (epochYear - 2000) * JULIAN_YEAR_MS);
  return parent(
    "Coordinates",
    parent("RightAscension", leaves({ Hours, Minutes, Seconds })),
    parent("Declination", leaves({ Sign: dec < 0 ? "-" : "+", Degrees, Arcminutes, Arcseconds })),
    (pmRaMasYr !== 0 || pmDecMasYr !== 0) &&
      parent(
        "ProperMotionAndEpoch",
        quantity("RightAscensionDot", pmRaMasYr / 1000, "arcseconds/year"),
        quantity("DeclinationDot", pmDecMasYr / 1000, "arcseconds/year"),
        leaves({ Epoch: formatTime(epoch) }),
      ),
    leaves({ Equinox: 2000 }),
  );
}

const ephemerides = ({ horizonsId, ephemerisStepMin, tracking }: CheckedTarget): XmlNode =>
  parent(
    "HorizonsEphemerides",
    leaves({ Identifier: horizonsId }),
    quantity("OutputInterval", ephemerisStepMin ?? DEFAULT_STEP_MIN, "minutes"),
    leaves({ Tracking: tracking ?? "Non-sidereal" }),
  );

export function targetNode(target: CheckedTarget): XmlNode {
  const { band, min, max = min } = target.magnitude;
  // A new code each time, so that no target of an earlier block can be changed or taken for this one.
  const code = crypto.randomUUID();
  const node = parent(
    "Target",
    leaves({ Name: target.name, TargetCode: code, TargetType: target.type }),
    target.horizonsId === undefined ? coordinates(target) : ephemerides(target),
    parent("MagnitudeRange", leaves({ Bandpass: band, Minimum: min, Maximum: max })),
    leaves({ Mandatory: true }),
  );
  return { ...node, attributes: { id: code } };
}
