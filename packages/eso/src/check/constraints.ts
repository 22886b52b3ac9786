import { nearestName } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import { unknownKeyIssue } from "@aeon/core/schema";
import type { InstrumentPackage, ValueRange, ValueRule } from "../facts/instrument-package.ts";
import type { Fields } from "../request/schema.ts";
import { judgeValue } from "./values.ts";

const number = (name: string, range: ValueRange): ValueRule => ({
  name,
  type: "number",
  values: [],
  ranges: [range],
});

/** What holds for any instrument that has the constraint. */
const GENERAL = [
  number("airmass", { min: 1 }),
  number("fli", { min: 0, max: 1 }),
  number("moonDistance", { min: 0, max: 180 }),
  number("seeing", { min: 0 }),
  number("waterVapour", { min: 0 }),
  number("twilight", {}),
];
const USUAL_NAMES = [...GENERAL.map(({ name }) => name), "skyTransparency", "atm"];

export function checkConstraints(
  constraints: NonNullable<Fields["constraints"]>,
  known: InstrumentPackage | undefined,
  report: Report,
): void {
  const names = ["name", ...(known?.constraints.map(({ name }) => name) ?? USUAL_NAMES)];
  for (const [name, value] of Object.entries(constraints)) {
    for (const rules of [GENERAL, known?.constraints ?? []]) {
      const rule = rules.find((one) => one.name === name);
      const fault = rule && judgeValue(value, rule, ["constraints", name]);
      if (fault) report.error(rules === GENERAL ? fault : { ...fault, provisional: true });
    }
    if (names.includes(name)) continue;
    // Without a package, a name far from every usual one may be the instrument's own.
    const { severity: _, ...unknown } = unknownKeyIssue(["constraints"], name, names);
    if (known || nearestName(name, names)) report.error({ ...unknown, provisional: true });
    else report.warning(unknown);
  }
}
