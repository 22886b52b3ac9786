import { decodeText, hasErrors, InputError } from "@aeon/core";
import { describeImpostor } from "../kernel-type.ts";
import { AssignmentReader, isAssignment } from "./assignments.ts";
import { Findings, KernelSyntaxError } from "./findings.ts";
import type { TextKernel } from "./types.ts";
import { byteLength } from "./values.ts";

const LARGEST_MIB = 16;
const MOST_LINES = 1_000_000;
/** CSPICE cuts a longer line. */
const LONGEST_LINE_BYTES = 132;
const BEGIN_DATA = "\\begindata";
const BEGIN_TEXT = "\\begintext";
const ID_WORD = /^\s*KPL\/\w+/;
const ALONE = `Put ${BEGIN_DATA} alone on its line, in lower case.`;

/** @throws InputError for a size that no text kernel has. */
export function refuseOversize(name: string, sizeBytes: number): void {
  if (sizeBytes <= LARGEST_MIB * 2 ** 20) return;
  throw new InputError(`${name} is too large for a text kernel: the limit is ${LARGEST_MIB} MiB.`);
}

/** Gives the text, and whether a byte-order mark stood before it. */
function decode(content: string | Uint8Array, findings: Findings): [string, boolean] {
  if (typeof content === "string") return [content.replace(/^\uFEFF/, ""), content[0] === "\uFEFF"];
  const { text, encoding } = decodeText(content);
  if (encoding.startsWith("utf-16")) {
    const message = "The file is UTF-16. It was read, but CSPICE would find no data in it.";
    findings.warn("utf-16", message, "Save it as ASCII.");
  }
  return [text, content[0] === 0xef && encoding === "utf-8"];
}

/**
 * Decides on a comment line that holds `\begindata` among other things. Prose mentions the word
 * too, so it counts only where an assignment follows.
 * @returns The data on that line, if a block was meant to start.
 */
function strayMarker(lines: string[], index: number, findings: Findings): string | undefined {
  const line = lines[index] ?? "";
  const at = line.search(/\\begindata/i);
  if (at < 0) return undefined;
  const rest = line.slice(at + BEGIN_DATA.length);
  let next = index + 1;
  while (lines[next]?.trim() === "") next++;
  if (!isAssignment(rest) && !isAssignment(lines[next] ?? "")) return undefined;

  if (line.startsWith(BEGIN_DATA, at) && line.slice(0, at).replace(ID_WORD, "").trim() === "") {
    const message = `${BEGIN_DATA} shares its line. The block was read; CSPICE would skip it.`;
    findings.warn("shared-marker", message, ALONE);
    return isAssignment(rest) ? rest : "";
  }
  const message = "This line starts no data block, here or in CSPICE, so what follows is comment.";
  findings.warn("shared-marker", message, ALONE);
  return undefined;
}

function warnOfLosses(line: string, isUnended: boolean, findings: Findings): void {
  const length = byteLength(line.trimEnd());
  if (length > LONGEST_LINE_BYTES) {
    const message = `A line of ${length} characters was read whole; CSPICE would cut it at ${LONGEST_LINE_BYTES}.`;
    findings.warn("long-line", message, "Break it between two values.");
  }
  if (isUnended) {
    const message = "The last line has no newline. It was read; CSPICE would drop it.";
    findings.warn("no-final-newline", message, "End the file with a newline.");
  }
  if (/[^\S ]/.test(line.replace(/'[^']*'/g, ""))) {
    const message = "An unusual blank was read as a space; CSPICE would not.";
    findings.warn("unusual-blank", message, "Type a plain space.");
  }
}

/** Reads as far as it can. Errors are left among the warnings. */
export function readLeniently(content: string | Uint8Array, name: string): TextKernel {
  refuseOversize(name, content.length);
  const findings = new Findings();
  const reader = new AssignmentReader(findings);
  const comments: string[] = [];
  const [text, hasMark] = decode(content, findings);
  const impostor = describeImpostor(text) ?? (text.includes("\0") && "binary, not a text kernel");
  if (impostor) findings.error("not-a-kernel", `The file is ${impostor}.`);
  const lines = impostor ? [] : text.split(/\r{0,2}\n|\r/, MOST_LINES + 1);
  if (lines.length > MOST_LINES) {
    throw new InputError(
      `${name} is too long for a text kernel: the limit is ${MOST_LINES} lines.`,
    );
  }

  let inData = false;
  for (const [index, line] of lines.entries()) {
    if (findings.hopeless) break;
    findings.line = index + 1;
    const word = line.trim();
    if (word === BEGIN_DATA || word === BEGIN_TEXT) {
      inData = word === BEGIN_DATA;
      if (inData && index === 0 && hasMark) {
        const message = `A byte-order mark stands before ${BEGIN_DATA}. The block was read; CSPICE would skip it.`;
        findings.warn("byte-order-mark", message, "Save the file without the mark.");
      }
      continue;
    }
    const data: string | undefined = inData ? line : strayMarker(lines, index, findings);
    inData = data !== undefined;
    if (data === undefined) comments.push(line);
    else if (data.trim() !== "") {
      const spaced = data.replaceAll("\t", " ");
      warnOfLosses(spaced, index === lines.length - 1, findings);
      reader.read(spaced);
    }
  }
  reader.end();
  if (reader.assignments.length === 0 && !hasErrors(findings.issues)) {
    findings.line = 1;
    findings.warn("no-data", "The file assigns nothing.", `Data follow a line ${BEGIN_DATA}.`);
  }
  return {
    name,
    variables: new Map(reader.variables),
    assignments: reader.assignments,
    comments: comments
      .join("\n")
      .replace(ID_WORD, "")
      .replace(/^\s*\n/, "")
      .trimEnd(),
    warnings: findings.issues,
  };
}

/**
 * Reads a text kernel of up to 16 MiB.
 * @param name - Stands for the file in messages.
 * @throws KernelSyntaxError
 * @example
 * ```ts
 * import { parseTextKernel } from "@aeon/spice-mk";
 *
 * const text = "\\begindata\nBODY399_RADII = ( 6378.1366 6378.1366 6356.7519 )\n";
 * console.log(parseTextKernel(text).variables.get("BODY399_RADII"));
 * ```
 */
export function parseTextKernel(content: string | Uint8Array, name = "kernel"): TextKernel {
  const kernel = readLeniently(content, name);
  if (hasErrors(kernel.warnings)) throw new KernelSyntaxError(name, kernel.warnings);
  return kernel;
}
