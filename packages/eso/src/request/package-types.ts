import {
  angleFormat,
  type InstrumentPackage,
  type TemplateSignature,
  takesFile,
  takesNumber,
  type ValueRule,
} from "../facts/instrument-package.ts";
import { describeRanges } from "./ranges.ts";

const literal = (value: unknown): string => JSON.stringify(value);
const union = (types: string[]): string => [...new Set(types)].join(" | ") || "never";
const commentText = (text: string): string => text.replaceAll("*/", "* /").replace(/\s+/g, " ");

function typeOf(rule: ValueRule): string {
  const { type, values, ranges } = rule;
  if (takesFile(type)) return "TextFile";
  if (angleFormat(rule)) return "string";
  if (type === "boolean") return "boolean";
  const isNumeric = takesNumber(type) || type === "numlist" || type === "intlist";
  const choices = values.map((value) =>
    literal(isNumeric && Number.isFinite(Number(value)) ? Number(value) : value),
  );
  if (ranges.length > 0 || (isNumeric && values.length === 0)) choices.push("number");
  if (choices.length === 0) return type === "string" ? "string" : "ParameterValue";
  return type?.endsWith("list") ? `readonly (${union(choices)})[]` : union(choices);
}

function fields(rules: ValueRule[], indent: string): string {
  if (rules.length === 0) return "Record<string, never>";
  const lines = rules.flatMap((rule) => {
    const limits = rule.ranges.length > 0 && describeRanges(rule.ranges);
    const usual = rule.default != null && `default ${literal(rule.default)}`;
    const about = [rule.label, limits, usual].filter(Boolean).join("; ");
    const field = `${literal(rule.name)}?: ${typeOf(rule)};`;
    return about ? [`/** ${commentText(about)} */`, field] : [field];
  });
  return `{\n${lines.map((line) => `${indent}  ${line}\n`).join("")}${indent}}`;
}

function variant({ templateName, parameters }: TemplateSignature): string {
  const of = (isFile: boolean): string =>
    fields(
      parameters.filter(({ type }) => takesFile(type) === isFile),
      "      ",
    );
  return `\n  | {\n      templateName: ${literal(templateName)};\n      parameters?: ${of(false)};\n      files?: ${of(true)};\n    }`;
}

/**
 * Writes a TypeScript module with the exact types of an instrument package: for FORS2,
 * `Fors2Template`, `Fors2Constraints` and `Fors2Request`.
 */
export function packageTypes({
  instrument,
  ipVersion,
  constraints,
  templates,
}: InstrumentPackage): string {
  const word = instrument.replace(/[^a-z\d]/gi, "").replace(/^(?=\d|$)/, "Eso");
  const name = word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  const named = [
    { name: "name", type: "string", values: [], ranges: [] },
    ...constraints.filter((rule) => rule.name !== "name"),
  ];
  const body = [
    `export type ${name}Template =${templates.map(variant).join("") || " never"};`,
    `export type ${name}Constraints = ${fields(named, "")};`,
    `export type ${name}Request = EsoRequest<${name}Template, ${name}Constraints>;`,
  ].join("\n\n");
  const used = ["EsoRequest", "ParameterValue", "TextFile"].filter((type) => body.includes(type));
  const origin = commentText(`Generated from ESO's instrument package ${instrument} ${ipVersion}.`);
  return `// ${origin}\nimport type { ${used.join(", ")} } from "@aeon/eso";\n\n${body}\n`;
}
