import type { Path } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import { missedMotion } from "../../request/convert-target.ts";
import type { ParsedRequest } from "../../request/group.ts";
import { type ParsedTarget, SCHEME_FIELDS, TYPE_FIELDS } from "../../request/target.ts";
import type { Findings } from "../findings.ts";

const ASTEROID_MAX_ECCENTRICITY = 0.9;
/** The portal's visibility step fails with a server error on the other schemes. */
const WORKING_SCHEMES = ["MPC_MINOR_PLANET", "MPC_COMET", "JPL_MAJOR_PLANET"];
const POSITIVE_FIELDS = ["meandist", "perihdist"];

function checkScheme(target: Salvaged<ParsedTarget>, path: Path, findings: Findings): void {
  const { scheme, eccentricity } = target;
  if (!scheme) return;
  if ((eccentricity ?? 0) > ASTEROID_MAX_ECCENTRICITY && !scheme.endsWith("COMET")) {
    findings.error({
      code: "needs-comet-scheme",
      path: [...path, "scheme"],
      message: `eccentricity is ${eccentricity}, and ${scheme} takes at most ${ASTEROID_MAX_ECCENTRICITY}.`,
      suggestion:
        "Use MPC_COMET, with perihdist (au) and epochofperih (MJD) in place of meandist and meananom.",
    });
  } else if (!WORKING_SCHEMES.includes(scheme)) {
    const twin = WORKING_SCHEMES.find(
      (name) => SCHEME_FIELDS[name as typeof scheme] === SCHEME_FIELDS[scheme],
    );
    findings.error({
      code: "unsupported-scheme",
      path: [...path, "scheme"],
      message: `The portal lists the scheme ${scheme}, but fails on it with a server error.`,
      suggestion: twin ? `Use ${twin}, which has the same fields.` : "Use JPL_MAJOR_PLANET.",
    });
  }
}

/** Checks that a target has the fields of its type and scheme. */
export function checkTarget(target: Salvaged<ParsedTarget>, path: Path, findings: Findings): void {
  const { type } = target;
  if (!type) return;
  const scheme = (type === "ORBITAL_ELEMENTS" && target.scheme) || undefined;
  for (const field of [...TYPE_FIELDS[type], ...(scheme ? SCHEME_FIELDS[scheme] : [])]) {
    if ((target[field] ?? "") !== "") continue;
    findings.error({
      code: "required",
      path: [...path, field],
      message: `${field} is missing; a target of ${scheme ? `scheme ${scheme}` : `type ${type}`} needs it.`,
      ...(field === "scheme" && { suggestion: `Choose from: ${WORKING_SCHEMES.join(", ")}.` }),
    });
  }
  if (scheme) checkScheme(target, path, findings);
  for (const field of scheme ? SCHEME_FIELDS[scheme] : []) {
    const value = target[field] ?? 1;
    if (value > 0 || !POSITIVE_FIELDS.includes(field)) continue;
    const message = `${field} is ${value}, which describes no orbit; it must be above 0.`;
    findings.error({ code: "range", path: [...path, field], message });
  }
}

/** The portal leaves out a planet that it cannot place, and refuses if no other target remains. */
export function checkPlanets(
  { configurations = [] }: Salvaged<ParsedRequest>,
  path: Path,
  findings: Findings,
): void {
  const motions = configurations.map((one) => missedMotion(one?.target));
  const isAlone = motions.every(Boolean);
  for (const [index, least] of motions.entries()) {
    if (!least) continue;
    findings[isAlone ? "error" : "warning"]({
      code: "planet-motion",
      path: [...path, "configurations", index, "target", "dailymot"],
      message: `dailymot is ${configurations[index]?.target?.dailymot}, too slow for its meandist, so the portal ${isAlone ? "never finds it visible" : "does not check its visibility"}.`,
      suggestion: `Write at least ${(least * (1 + 1e-7)).toPrecision(8)}, or use MPC_MINOR_PLANET.`,
    });
  }
}
