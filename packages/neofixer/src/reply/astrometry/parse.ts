import { isPsv, parsePsv } from "../ades/psv.ts";
import { isXml, parseAdesXml } from "../ades/xml.ts";
import { parseObs80 } from "../obs80/parse.ts";
import type { Observations } from "./observation.ts";

/**
 * Reads astrometry in the MPC's 80 columns, or in ADES as PSV or XML. The format is told from the text.
 * A record that cannot be read does not stop the rest: it is listed in `problems`. Blank lines, `#`
 * comments and submission headers are passed over.
 * @throws InputError past 10,000 problems, and for broken XML.
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { parseObservations } from "@aeon/neofixer";
 *
 * const { observations, problems } = parseObservations(await readFile("astrometry.txt", "utf8"));
 * console.log(observations[0]?.object, problems);
 * ```
 */
export function parseObservations(text: string): Observations {
  if (isXml(text)) return parseAdesXml(text);
  return isPsv(text) ? parsePsv(text) : parseObs80(text);
}
