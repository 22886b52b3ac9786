let seed = 2_461_000;

function below(limit: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}

const pick = (...choices: string[]): string => choices[below(choices.length)] ?? "";
const padded = (number: number, width = 2): string => String(number).padStart(width, "0");
const several = (make: () => string): string[] => Array.from({ length: 1 + below(3) }, make);

function date(): string {
  const [year, month, day] = [1900 + below(200), 1 + below(12), 1 + below(28)];
  const name = pick("JAN", "feb", "March", "SEPT", "DECEMBER");
  const clock = `${padded(below(24))}:${padded(below(60))}${pick("", ":07", ":59.125")}`;
  return `@${pick(
    `${year}-${padded(month)}-${padded(day)}${pick("T", "/", "-")}${clock}`,
    `${year}-${name}-${day}${pick("", `/${clock}`, `-${clock}`)}`,
    `${day}-${name}-${year}`,
    `${name}-${day}-${year}-${clock}`,
    `${month}/${day}/${year}`,
    `${year}-${padded(1 + below(365), 3)}T${clock}`,
    `JD${2_400_000 + below(99_999)}.5`,
  )}`;
}

const number = (): string =>
  pick("", "-", "+") +
  pick(`${below(1e6)}`, `${below(99)}.${below(1e9)}`, `.${below(99)}`, `${below(9)}.`) +
  pick("", "", `${pick("D", "d", "E", "e")}${pick("", "-", "+")}${below(40)}`);

const string = (): string =>
  `'${several(() => pick("a", " ", "''", "B,", "(", ")", "=", "\t", "@")).join("")}'`;
const fault = (): string => pick("x", "#", "1+3", "''", '"a"', "(", "0x10", "@soon", "'a' 1", "pi");

function assignment(): string {
  const kind = [number, date, string][below(3)] ?? number;
  const values = several(() => (below(30) === 0 ? fault() : kind()));
  const list = `(${pick("", " ", "\n")}${values.join(pick(" ", ",", ",\n", "\n\\begintext\nX = 1\n\\begindata\n"))} )`;
  const name = pick("A", "a", "B/C-1", "BODY399_GM", "N.2");
  return `${pick("", " ", "\t")}${name}${pick("=", " = ", " = ", " += ")}${pick(list, values.join(" "))}`;
}

/** A text kernel of random assignments. Some are faulty. */
export const randomKernel = (): string =>
  `KPL/FK\n \\begindata\n${several(assignment).join("\n")}\n`.replaceAll("\n", pick("\n", "\r\n"));

/** For each warning that CSPICE would differ, a text that earns it. */
export const LOSSES: Record<string, string | Uint8Array> = {
  "long-line": `\\begindata\nA = ${" ".repeat(124)}12345\n`,
  "long-string": `\\begindata\nA = '${"x".repeat(81)}'\n`,
  "no-final-newline": "\\begindata\nA = 1",
  "byte-order-mark": "\uFEFF\\begindata\nA = 1\n",
  "utf-16": Buffer.from("\uFEFFKPL/FK\n\\begindata\nA = 1\n", "utf16le"),
  "shared-marker": "\\begindata A = 1\n",
};

/** Texts just within CSPICE's limits. */
export const NEAR_LOSSES = [
  `\\begindata\nA = ${" ".repeat(123)}12345\n`,
  `\\begindata\nA = '${"x".repeat(80)}'\n`,
  "\uFEFFKPL/FK\n\\begindata\nA = 1\n\\begintext",
];
