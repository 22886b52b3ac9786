import { type ContentTest, impostorTest, quote } from "@aeon/core";
import { HEAD_BYTES, headText, isBinary, kernelType } from "../kernel-type.ts";
import { binaryFault } from "./binary.ts";
import { textFault, transferFault } from "./text.ts";

const BINARY_NAME = /\.(?:b(?:sp|c|pc|ds|db|ep|es)|x(?:sp|c|pc))$/i;
/** An EK's notebook is an e-mail, with no data block. */
const NOTEBOOK_NAME = /\.te[np]$/i;

/** Judges a kernel by its own structure, since the sizes that lists give go stale. */
export const kernelTest: ContentTest = async (content) => {
  const { name, sizeBytes } = content;
  const head = headText(await content.read(0, HEAD_BYTES));
  if (isBinary(head)) return binaryFault(content, head);
  if (/^\s*(?:DA[FS]ETF|'(?:NAIF\/DAF|DAF\/))/.test(head)) return transferFault(content);
  const impostor = sizeBytes === 0 ? "is empty" : await impostorTest(content);
  if (impostor) return impostor;
  if (/^\s*KPL\//.test(head)) return textFault(content, head);
  if (BINARY_NAME.test(name)) return `is no binary kernel: it starts ${quote(head.slice(0, 60))}`;
  const needsNoData = kernelType(name) === "UNKNOWN" || NOTEBOOK_NAME.test(name);
  return needsNoData ? undefined : textFault(content, head);
};

/** The test for a file on a kernel server. Packed files and documents keep core's own. */
export const testFor = (name: string): ContentTest | undefined =>
  /\.(?:gz|tgz|z|zip|pdf|png|jpe?g|gif|xml)$/i.test(name) ? undefined : kernelTest;
