import { type FileContent, quote } from "@aeon/core";
import { type KernelType, kernelType } from "../kernel-type.ts";

const READ_BYTES = 2 ** 18;
/** SPICE reads 132 characters of a line, so a file with no line ends need not fill the memory. */
const LONGEST_LINE = 4096;
/** Kernels of the other types are at times only a comment that holds a place. */
const NEEDS_DATA: KernelType[] = ["LSK", "MK", "PCK", "SCLK"];

/** Visits each line that is not blank, trimmed. Gives what follows the last line end. */
async function scan(content: FileContent, visit: (line: string) => void): Promise<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for (let offset = 0; offset < content.sizeBytes; offset += READ_BYTES) {
    const text = decoder.decode(await content.read(offset, READ_BYTES), { stream: true });
    const lines = (rest + text).split(/[\r\n]/);
    rest = (lines.pop() ?? "").slice(0, LONGEST_LINE);
    for (const line of lines) if (line.trim()) visit(line.trim());
  }
  // DOS ended its text files with a Ctrl-Z.
  const last = rest.replaceAll("\x1a", "").trim();
  if (last) visit(last);
  return last ? rest : rest.replaceAll("\x1a", "");
}

/** Says what is wrong with a file in one of SPICE's transfer formats, each of which marks its end. */
export async function transferFault(content: FileContent): Promise<string | undefined> {
  let [isClosed, inComments, previous] = [false, false, ""];
  await scan(content, (line) => {
    const mark = /^~NAIF\/SPC (BEGIN|END) COMMENTS~$/.exec(line)?.[1];
    if (mark) inComments = mark === "BEGIN";
    else if (!inComments) {
      // Today's formats end by counting their parts. The old, decimal one has a 0 and a name.
      const isCount = /^TOTAL_(?:ARRAYS|(?:CHARACTER|DP|INTEGER)_BLOCKS) +\d/.test(line);
      isClosed = isCount || (previous === "0" && /^'.*'$/.test(line));
    }
    previous = line;
  });
  return isClosed && !inComments ? undefined : `is cut short at ${content.sizeBytes} bytes`;
}

/** How a text kernel ends. */
interface Ending {
  hasData: boolean;
  inData: boolean;
  /** Whether a list or an assignment still waits for its end. */
  isOpen: boolean;
  lastLine: string;
  /** What follows the last line end. */
  rest: string;
}

async function readEnding(content: FileContent): Promise<Ending> {
  const ending = { hasData: false, inData: false, isOpen: false, lastLine: "" };
  const rest = await scan(content, (line) => {
    ending.lastLine = line;
    if (line === "\\begindata" || line === "\\begintext") {
      ending.inData = line === "\\begindata";
    } else if (ending.inData) {
      const code = line.replace(/'[^']*'?/g, "'");
      ending.hasData ||= code.includes("=");
      if (code.includes(")")) ending.isOpen = false;
      else if (code.includes("(")) ending.isOpen = true;
    }
  });
  return { ...ending, rest };
}

/**
 * Says what is wrong with a text kernel. The format has no end mark and SPICE forgives much, so an
 * odd ending counts as a cut only where no size has shown that the file is whole.
 */
export async function textFault(content: FileContent, head: string): Promise<string | undefined> {
  const { name, sizeBytes, sizeIsConfirmed } = content;
  const { hasData, inData, isOpen, lastLine, rest } = await readEnding(content);
  if (!hasData && !/^\s*KPL\//.test(head)) {
    return `is no kernel: it starts ${quote(head.slice(0, 60))}`;
  }
  const cut = `is cut short at ${sizeBytes} bytes`;
  // ESA's kernels close with such a line, and often with no line end after it.
  const saysEnd = /^(?:\\begintext$|\W*end\b.*\b(?:file|kernel|\w{1,3}K)\W*$)/i.test(lastLine);
  const endsInLine = rest !== "" && !saysEnd && !(inData && /[)']$/.test(lastLine) && !isOpen);
  if (!hasData) {
    const isDoubtful = !saysEnd && (endsInLine || !sizeIsConfirmed);
    return isDoubtful || NEEDS_DATA.includes(kernelType(name, head))
      ? `${cut}, before any data`
      : undefined;
  }
  const endsInList = inData && isOpen;
  if (endsInList && (endsInLine || !sizeIsConfirmed)) return `${cut}, inside a list`;
  const lacksValue = inData && /^[^=]*(?:=\s*)?$/.test(lastLine) && !/[)']/.test(lastLine);
  return endsInLine && (lacksValue || !sizeIsConfirmed) ? `${cut}, inside a line` : undefined;
}
