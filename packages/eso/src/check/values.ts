import { type Path, quote, suggestChoice } from "@aeon/core";
import type { Finding } from "@aeon/core/requests";
import { numberFromText } from "@aeon/core/schema";
import {
  angleFormat,
  takesFile,
  takesNumber,
  type ValueRule,
} from "../facts/instrument-package.ts";
import { describeRanges, isWithin } from "../request/ranges.ts";
import type { ParameterValue } from "../request/types.ts";

type Fault = [code: string, demand: string, suggestion?: string];

const ANGLES = {
  ra: { form: /^([01]?\d|2[0-3]):?[0-5]\d:?[0-5]\d(\.\d*)?$/, words: "HH:MM:SS.sss, in hours" },
  dec: { form: /^[+-]?([0-8]?\d|90):?[0-5]\d:?[0-5]\d(\.\d*)?$/, words: "±DD:MM:SS.sss" },
};

function faultOf(given: unknown, rule: ValueRule): Fault | undefined {
  const { type, values, ranges } = rule;
  const format = angleFormat(rule);
  if (format) {
    const { form, words } = ANGLES[format];
    return form.test(String(given)) ? undefined : ["angle", `must be written as ${words}`];
  }
  if (type === "boolean")
    return typeof given === "boolean" ? undefined : ["type", "must be true or false"];
  const value = numberFromText(given);
  if (values.some((choice) => numberFromText(choice) === value)) return undefined;
  if (values.length > 0 && ranges.length === 0) {
    return ["choice", "is not on offer", suggestChoice(given, values.map(String))];
  }
  if (typeof value !== "number") {
    return takesNumber(type) || type === "numlist" || ranges.length > 0
      ? ["type", "must be a number"]
      : undefined;
  }
  if (type === "integer" && !Number.isInteger(value)) return ["type", "must be a whole number"];
  const fits = ranges.length === 0 || ranges.some((range) => isWithin(value, range));
  return fits ? undefined : ["range", `must be ${describeRanges(ranges)}`];
}

/** What is wrong with a value by its rule, if anything. A default passes, though it may break the rule. */
export function judgeValue(
  value: ParameterValue,
  rule: ValueRule,
  path: Path,
): Finding | undefined {
  const { name, type } = rule;
  if (takesFile(type)) {
    return {
      code: "type",
      path,
      message: `${name} takes a file.`,
      suggestion: "Put it under files.",
    };
  }
  if (value === rule.default) return undefined;
  if (Array.isArray(value) && takesNumber(type)) {
    return { code: "type", path, message: `${name} takes one number, not a list.` };
  }
  const isSpaced = typeof value === "string" && type?.endsWith("list");
  for (const item of isSpaced ? value.trim().split(/\s+/) : [value].flat()) {
    const [code, demand, suggestion] = faultOf(item, rule) ?? [];
    if (!code) continue;
    return {
      code,
      path,
      message: `${name} is ${quote(item)}, which ${demand}.`,
      ...(suggestion && { suggestion }),
    };
  }
  return undefined;
}
