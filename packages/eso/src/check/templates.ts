import { nearestName, type Path, quote, suggestChoice } from "@aeon/core";
import type { Finding, Report } from "@aeon/core/requests";
import {
  type InstrumentPackage,
  type TemplateSignature,
  takesFile,
} from "../facts/instrument-package.ts";
import type { Template } from "../request/schema.ts";
import { judgeValue } from "./values.ts";

export function unknownParameter(
  name: string,
  known: string[],
  path: Path,
  owner: string,
): Finding {
  const nearest = nearestName(name, known);
  return {
    code: "unknown-parameter",
    path: [...path, name],
    message: `${owner} has no ${quote(name)}.`,
    suggestion: nearest ? `Did you mean ${quote(nearest)}?` : suggestChoice(name, known),
  };
}

function judgeTemplate(template: Template, signature: TemplateSignature, path: Path): Finding[] {
  const { templateName, parameters = {}, files = {} } = template;
  const rules = signature.parameters;
  const names = rules.map(({ name }) => name);
  const fileNames = rules.filter(({ type }) => takesFile(type)).map(({ name }) => name);
  return [
    ...Object.entries(parameters).flatMap(([name, value]) => {
      const rule = rules.find((one) => one.name === name);
      if (!rule) return unknownParameter(name, names, [...path, "parameters"], templateName);
      return judgeValue(value, rule, [...path, "parameters", name]) ?? [];
    }),
    ...Object.keys(files)
      .filter((name) => !fileNames.includes(name))
      .map((name) =>
        unknownParameter(name, fileNames, [...path, "files"], `Among its files, ${templateName}`),
      ),
  ];
}

/** A package may be older than the run's, so what rests on it is provisional. */
export function checkTemplates(
  templates: (Template | undefined)[],
  { known, isCopy }: { known: InstrumentPackage; isCopy: boolean },
  report: Report,
): void {
  const refuse = (finding: Finding): void => report.error({ ...finding, provisional: true });
  for (const [index, template] of templates.entries()) {
    if (!template) continue;
    const { templateName, parameters, files } = template;
    const path = ["templates", index];
    const signature = known.templates.find((one) => one.templateName === templateName);
    if (!signature) {
      refuse({
        code: "unknown-template",
        path: [...path, "templateName"],
        message: `${known.instrument} ${known.ipVersion} has no template ${quote(templateName)}.`,
        suggestion: suggestChoice(
          templateName,
          known.templates.map((one) => one.templateName),
        ),
      });
      continue;
    }
    judgeTemplate(template, signature, path).forEach(refuse);
    if (isCopy) continue;
    if (signature.type === "acquisition" && index > 0) {
      const message = `${templateName} is an acquisition. An OB has one at most, and it comes first.`;
      report.error({ code: "acquisition-order", path: [...path, "templateName"], message });
    }
    const unset = signature.parameters
      .filter(
        (rule) =>
          rule.default == null && (parameters?.[rule.name] ?? files?.[rule.name]) === undefined,
      )
      .map(({ name }) => name);
    if (unset.length === 0) continue;
    const message = `These have no default and are not set, so ESO may refuse the OB: ${unset.join(", ")}.`;
    report.warning({ code: "parameter-unset", path, message });
  }
}
