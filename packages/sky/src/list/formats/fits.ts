import { InputError, isRecord, quote } from "@aeon/core";
import { asCell } from "../meaning/cells.ts";
import { ByteQueue, cutShort, MIB, PIECE, viewOf } from "../source/bytes.ts";
import { MOST_COLUMNS, type Reader, type Row, type Rows, type Table } from "../table.ts";
import { withSkyCoords } from "./astropy.ts";
import { NUMBERS, type NumberType, textIn } from "./binary.ts";
import { BLOCK, Header } from "./fits-header.ts";

// The binary and ASCII tables of a FITS file (FITS Standard 4.0, section 7).

const TYPES: Record<string, NumberType> = {
  B: NUMBERS.byte,
  I: NUMBERS.short,
  J: NUMBERS.int,
  K: NUMBERS.long,
  E: NUMBERS.float,
  D: NUMBERS.double,
};
/** The sizes of text, and of what is passed over: flags, bits, complex numbers and arrays on the heap. */
const OTHER_SIZES: Record<string, number> = { A: 1, L: 1, X: 1 / 8, C: 8, M: 16, P: 8, Q: 16 };
const LONGEST_ROW = 16 * MIB;
/** Without `RADESYS`, an earlier equinox means FK4. */
const FIRST_FK5_YEAR = 1984;

/** Reads a cell from the row that starts at an offset. */
type Field = (bytes: Uint8Array, view: DataView, row: number) => string;

/** Makes the text of a stored number, by its column's `TNULL`, `TSCAL` and `TZERO`. */
function scaler(header: Header, n: number): (stored: number | bigint) => string {
  const [none, scale, zero] = [
    header.text(`TNULL${n}`),
    header.number(`TSCAL${n}`, 1),
    header.number(`TZERO${n}`, 0),
  ];
  return (stored) => {
    if (Number.isNaN(stored) || (none !== undefined && String(stored) === none)) return "";
    if (scale === 1 && zero === 0) return asCell(stored);
    const isExact = typeof stored === "bigint" && scale === 1 && Number.isInteger(zero);
    return String(isExact ? stored + BigInt(zero) : Number(stored) * scale + zero);
  };
}

function binaryFields(header: Header, numbers: number[], width: number): Field[] {
  let end = 0;
  const fields = numbers.map((n): Field => {
    const form = header.text(`TFORM${n}`) ?? "";
    const [, repeat, code = ""] = /^(\d*)([A-Z])/.exec(form) ?? [];
    const [count, type, start] = [Number(repeat || 1), TYPES[code], end];
    const size = Math.ceil(count * (type?.size ?? OTHER_SIZES[code] ?? Number.NaN));
    if (Number.isNaN(size))
      throw new InputError(`TFORM${n}, ${quote(form)}, is not a format of FITS.`);
    end += size;
    if (code === "A")
      return (bytes, _, row) => textIn(bytes.subarray(row + start, row + start + size));
    const scaled = scaler(header, n);
    return type && count === 1 ? (_, view, row) => scaled(type.read(view, row + start)) : () => "";
  });
  if (end === width) return fields;
  throw new InputError(
    `The columns of the FITS table take ${end} bytes, but its rows have ${width}.`,
  );
}

function asciiFields(header: Header, numbers: number[]): Field[] {
  return numbers.map((n) => {
    const [, code, size = 0, places = 0] =
      /^([AIFED])(\d+)(?:\.(\d+))?/.exec(header.text(`TFORM${n}`) ?? "") ?? [];
    const [start, scaled] = [header.count(`TBCOL${n}`, 1) - 1, scaler(header, n)];
    return (bytes, _, row) => {
      const text = textIn(bytes.subarray(row + start, row + start + Number(size)));
      if (text === header.text(`TNULL${n}`)) return "";
      if (code === "A" || text === "" || (code === "I" && text.length > 15)) return text;
      // Without a point, the format says where it belongs.
      return scaled(
        Number(text.replace(/d/i, "e")) / (text.includes(".") ? 1 : 10 ** Number(places)),
      );
    };
  });
}

/** astropy keeps the frame of a `SkyCoord` in comments, as YAML whose long lines end in `\`. */
async function astropyMeta({ comments }: Header): Promise<unknown> {
  const [from, to] = ["BEGIN", "END"].map((mark) =>
    comments.indexOf(`--${mark}-ASTROPY-SERIALIZED-COLUMNS--`),
  );
  if (from === undefined || from < 0) return undefined;
  const lines = comments
    .slice(from + 1, to)
    .map((line) => (line.length > 70 ? line.slice(0, 70) : `${line}\n`));
  const { value } = (await import("./yaml-document.ts")).parseYaml(lines.join(""));
  return isRecord(value) ? value.meta : undefined;
}

async function tableOf(header: Header, numbers: number[]): Promise<Table> {
  const columns = numbers.map((n) => ({
    label: header.text(`TTYPE${n}`) ?? "",
    unit: header.text(`TUNIT${n}`),
    ucd: header.text(`TUCD${n}`) ?? header.text(`TBUCD${n}`),
    description: header.text(`TCOMM${n}`),
  }));
  const equinox =
    header.text("EQUINOX") && String(header.number("EQUINOX", 0) || header.text("EQUINOX"));
  const implied = Number(equinox) < FIRST_FK5_YEAR ? "FK4" : undefined;
  const system = header.text("RADESYS") ?? header.text("RADECSYS") ?? implied;
  const frame = { system, equinox: system === "ICRS" ? undefined : equinox };
  return withSkyCoords({ format: "FITS", columns, frame }, await astropyMeta(header));
}

async function* rowsOf(header: Header, bytes: ByteQueue): Rows {
  const numbers = Array.from(
    { length: header.count("TFIELDS", 0, MOST_COLUMNS) },
    (_, at) => at + 1,
  );
  const [width, height] = [header.count("NAXIS1", 0, LONGEST_ROW), header.count("NAXIS2")];
  const isAscii = header.text("XTENSION") === "TABLE";
  const fields = isAscii ? asciiFields(header, numbers) : binaryFields(header, numbers, width);
  const table = await tableOf(header, numbers);
  for (let done = 0; width > 0 && done < height; ) {
    const count = Math.min(Math.ceil(PIECE / Math.max(width, fields.length)), height - done);
    const data = await bytes.take(count * width);
    const view = viewOf(data);
    yield Array.from(
      { length: Math.floor(data.length / width) },
      (_, at): Row => ({
        line: done + at + 1,
        table,
        cells: fields.map((field) => field(data, view, at * width)),
      }),
    );
    if (data.length < count * width) throw cutShort("The FITS table");
    done += count;
  }
}

export const read: Reader<Uint8Array> = async function* (pieces) {
  const bytes = new ByteQueue(pieces);
  let hasTable = false;
  for (let header = await Header.read(bytes); header; header = await Header.read(bytes)) {
    let left = Math.ceil(header.dataSize / BLOCK) * BLOCK;
    const isCompressed = header.text("ZIMAGE") ?? header.text("ZTABLE");
    if (/^(?:BIN|A3D)?TABLE$/.test(header.text("XTENSION") ?? "") && !isCompressed) {
      hasTable = true;
      yield* rowsOf(header, bytes);
      left -= header.count("NAXIS1") * header.count("NAXIS2");
    }
    while (left > 0 && (await bytes.take(Math.min(left, PIECE))).length > 0) left -= PIECE;
  }
  if (!hasTable)
    throw new InputError(
      "The FITS file has no table. An image or a compressed table is not a list.",
    );
};
