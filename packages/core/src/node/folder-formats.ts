import {
  gifTest,
  jpegTest,
  pdfTest,
  pngTest,
  postScriptTest,
  xmlTest,
  zipTest,
} from "../download/content/endings.ts";
import { fitsTest } from "../download/content/fits.ts";
import { impostorTest } from "../download/content/impostors.ts";
import { readChars } from "../download/content/read.ts";
import type { ContentTest } from "../download/types.ts";
import { quote } from "../words.ts";
import { gzipTest } from "./folder-gzip.ts";

interface Format {
  title: string;
  extensions: string;
  /** How its files may start. */
  signatures: string[];
  test?: ContentTest;
}

const GZIP: Format = {
  title: "gzip",
  extensions: "gz tgz",
  signatures: ["\x1f\x8b"],
  test: gzipTest,
};
const XML: Format = {
  title: "XML",
  extensions: "xml kml svg vot",
  signatures: ["<"],
  test: xmlTest,
};
/** With the names that OGIP gives to events, spectra, light curves, housekeeping and responses. */
const FITS_EXTENSIONS = "fits fit fts fz evt pha lc hk arf rmf rsp";
const FORMATS: Format[] = [
  GZIP,
  XML,
  { title: "FITS", extensions: FITS_EXTENSIONS, signatures: ["SIMPLE  ="], test: fitsTest },
  { title: "JPEG", extensions: "jpg jpeg", signatures: ["\xff\xd8\xff"], test: jpegTest },
  { title: "PNG", extensions: "png", signatures: ["\x89PNG\r\n"], test: pngTest },
  { title: "GIF", extensions: "gif", signatures: ["GIF87a", "GIF89a"], test: gifTest },
  { title: "PDF", extensions: "pdf", signatures: ["%PDF-"], test: pdfTest },
  { title: "PostScript", extensions: "ps eps", signatures: ["%!"], test: postScriptTest },
  { title: "zip", extensions: "zip kmz", signatures: ["PK\x03\x04", "PK\x05\x06"], test: zipTest },
  { title: "CDF", extensions: "cdf", signatures: ["\xcd\xf3\x00\x01", "\xcd\xf2\x60\x02"] },
  { title: "bzip2", extensions: "bz2", signatures: ["BZh"] },
  // gunzip reads this too, and old archives hold it under the name .gz.
  { title: "compress", extensions: "z", signatures: ["\x1f\x9d"] },
];

const HEAD_BYTES = 512;
/** Notes may quote the start of any format, as a dump of a FITS header does. */
const NOTES_NAME = /\.(?:txt|log|hdr|head|header)$/i;

/** The format that a file's start shows. A short signature counts only beside a telling name. */
function formatShown(head: string, named: Format | undefined): Format | undefined {
  const start = named === XML ? head.trimStart() : head;
  return FORMATS.find((candidate) =>
    candidate.signatures.some(
      (signature) =>
        start.startsWith(signature) &&
        (candidate === named || (candidate !== XML && (named || signature.length > 4))),
    ),
  );
}

/** Judges a file as what its name and its first bytes say that it is. */
export const formatTest: ContentTest = async (content) => {
  const extension = /\.(\w+)$/.exec(content.name.toLowerCase())?.[1] ?? "";
  const named = FORMATS.find(({ extensions }) => extensions.split(" ").includes(extension));
  const impostor = await impostorTest(content);
  if (impostor || NOTES_NAME.test(content.name)) return impostor;

  const head = (await readChars(content, 0, HEAD_BYTES)).replace(/^\xef\xbb\xbf/, "");
  const shown = formatShown(head, named);
  if (named === GZIP && !head.startsWith("\x1f")) {
    if (shown) return `is ${shown.title} that is no longer packed by gzip`;
  } else if (shown) return shown.test?.(content);
  if (!named) return undefined;
  // Other bytes may be the file in a packing or an encoding that we do not know. Words are not.
  const text = Buffer.from(head, "latin1").toString();
  const isWords = /^(?:\s|[^\p{Cc}\ufffd])*$/u.test(text.slice(0, 32)) && !head.includes("\0");
  const isBad = named === GZIP || isWords || /^\0*$/.test(head) || head.length < 8;
  return isBad ? `is no ${named.title} file: it starts ${quote(text.slice(0, 60))}` : undefined;
};
