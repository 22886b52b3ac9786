import type { Catalogue, FieldRule, FieldRules, Instrument, Option } from "@aeon/ocs";

/** The units of the parameters that portals declare, which their lists of instruments omit. */
const UNITS: [name: RegExp, unit: string][] = [
  [/exposure_time/, "s"],
  [/(^|\.)(offset_(ra|dec)|acquire_radius)$/, "arcsec"],
  [/rotator_angle$/, "deg"],
  [/defocus$/, "mm"],
];

// A bar or a backtick in an observatory's code must not end the cell or the span.
const code = (value: unknown): string => `\`${String(value).replace(/[|`\n]/g, " ")}\``;
const codes = (values: readonly unknown[]): string => values.map(code).join(", ");
const seconds = (value: number | undefined): string =>
  value === undefined ? "unknown" : `${value} s`;

function section(title: string, head: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return [`## ${title}`, lines.join("\n")];
}

function limits({ allowed, min, max, type = "" }: FieldRule): string {
  if (allowed) return codes(allowed);
  if (min !== undefined && max !== undefined) return `${min} to ${max}`;
  if (min !== undefined) return `at least ${min}`;
  return max === undefined ? `any ${type.replace("float", "number")}` : `at most ${max}`;
}

/** A row for each field that a set of rules limits. */
function parameters(rules: FieldRules | undefined, path: string, when: string): string[][] {
  return Object.entries(rules ?? {}).flatMap(([name, rule]) => {
    if (rule.fields) return parameters(rule.fields, `${path}${name}.`, when);
    if (rule.items?.fields)
      return parameters(
        rule.items.fields,
        `${path}${name.replace("instrument_configs", "exposures")}[].`,
        when,
      );
    const unit = UNITS.find(([pattern]) => pattern.test(name))?.[1] ?? "";
    const absent = rule.required ? "required" : "";
    const fallback = rule.default === undefined ? absent : code(JSON.stringify(rule.default));
    return [[code(path + name), limits(rule), unit, fallback, when]];
  });
}

const offered = <Item extends Option>(options: Record<string, Item>): [string, Item][] =>
  Object.entries(options).filter(([, option]) => option.schedulable !== false);

const marked = (name: string, fallback: string | undefined): string =>
  name === fallback ? `${code(name)} (default)` : code(name);

/** Where a configuration names each kind of mode. */
const PLACES: Record<string, [block: string, field: string]> = {
  readout: ["exposures[].", "mode"],
  rotator: ["exposures[].", "rotator_mode"],
  exposure: ["exposures[].", "extra_params.exposure_mode"],
  acquisition: ["acquisition_config.", "mode"],
  guiding: ["guiding_config.", "mode"],
};

function introduction(
  { telescopeClass, pixels, pixelScaleArcsec, unsure }: Instrument,
  date: string,
): string {
  const scale = pixelScaleArcsec ? ` of ${pixelScaleArcsec}″` : "";
  return [
    `This instrument is on telescopes of the class ${code(telescopeClass)}.`,
    unsure?.includes("telescopeClass") ? "That class is inferred." : "",
    pixels ? `Its detector has ${pixels.join(" × ")} pixels${scale}.` : "",
    unsure?.includes("defaultModes") ? "Its default modes are not known for certain." : "",
    `The page is generated from the observatory's list of instruments of ${date}, as the types and`,
    "the offline check are. What only staff may ask for is left out. Fields are named as `observe` takes",
    "them. In a request file, `exposures` is called `instrument_configs`.",
  ].join(" ");
}

function instrumentPage(name: string, instrument: Instrument, date: string): string {
  const { elements, defaultElements, staffElements = [] } = instrument;
  const types = offered(instrument.types);
  const modes = Object.entries(instrument.modes).flatMap(([kind, group]) =>
    offered(group.options).map(([mode, option]) => {
      const [block = "", field = ""] = PLACES[kind] ?? [];
      return { kind, mode, option, block, field, label: marked(mode, group.default) };
    }),
  );
  return [
    `# ${name}`,
    introduction(instrument, date),
    ...section(
      "Filters and other optical elements",
      ["Field", "Choices"],
      Object.entries(elements).map(([key, choices]) => [
        code(key),
        choices
          .filter((choice) => !staffElements.includes(choice))
          .map((choice) => marked(choice, defaultElements?.[key]))
          .join(", "),
      ]),
    ),
    ...section(
      "Types of configuration",
      ["Type", "Overhead", "Optical elements", "Acquisition"],
      types.map(([type, { overheadS, elementsOptional, acquisitionOff }]) => [
        marked(type, instrument.defaultType),
        seconds(overheadS),
        elementsOptional ? "optional" : "needed",
        acquisitionOff ? "always off" : "as asked",
      ]),
    ),
    ...section(
      "Modes",
      ["Kind", "Field", "Mode", "Overhead"],
      modes.map(({ kind, block, field, label, option }) => [
        kind,
        code(block + field),
        label,
        seconds(option.overheadS),
      ]),
    ),
    ...section(
      "Parameters and limits",
      ["Field", "Values", "Unit", "Default", "Applies"],
      [
        ...parameters(instrument.rules, "", "always"),
        ...types.flatMap(([type, { rules }]) => parameters(rules, "", `to ${code(type)}`)),
        ...modes.flatMap(({ mode, option, block }) =>
          parameters(option.rules, block, `in ${code(mode)}`),
        ),
      ],
    ),
  ].join("\n\n");
}

/** A page of Markdown for each instrument, by its code. */
export const instrumentPages = ({ instruments, date }: Catalogue): [string, string][] =>
  Object.entries(instruments).map(([name, one]) => [name, instrumentPage(name, one, date)]);
