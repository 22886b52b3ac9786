import { InputError, quote, suggestChoice, type Table } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { describeRule } from "../check/rules/field-rules.ts";
import {
  type Catalogue,
  type FieldRules,
  type Instrument,
  lookUp,
  schedulableCodes,
} from "../facts/instrument.ts";
import { refreshCatalogue } from "./catalogue-store.ts";
import { type FacilityFactory, setUpFacility } from "./setup.ts";

interface Offer {
  field: string;
  offers: string;
}

function overview({ instruments }: Catalogue): Table {
  return {
    columns: [{ name: "code" }, { name: "class" }, { name: "offers" }],
    rows: Object.entries(instruments).map(([code, { telescopeClass, elements, modes }]) => ({
      code,
      class: telescopeClass,
      offers:
        Object.entries(elements)
          .map(([key, codes]) => `${key}: ${codes.join(" ")}`)
          .join("; ") || `mode: ${schedulableCodes(modes.readout?.options ?? {}).join(" ")}`,
    })),
  };
}

function limits(rules: FieldRules | undefined, when: string, prefix = ""): Offer[] {
  return Object.entries(rules ?? {}).flatMap(([name, rule]) => {
    const inner = rule.fields ?? rule.items?.fields;
    if (inner) return limits(inner, when, `${prefix}${name}${rule.items ? "[]" : ""}.`);
    const note =
      rule.default !== undefined ? `; default ${rule.default}` : rule.required ? "; required" : "";
    return [{ field: `${when}${prefix}${name}`, offers: `${describeRule(rule)}${note}` }];
  });
}

function details(instrument: Instrument): Table<Offer> {
  const list = (codes: readonly string[], preferred?: string): string =>
    codes.map((code) => (code === preferred ? `${code} (default)` : code)).join(", ");
  const rows = [
    { field: "telescope_class", offers: instrument.telescopeClass },
    { field: "type", offers: list(schedulableCodes(instrument.types), instrument.defaultType) },
    ...Object.entries(instrument.elements).map(([field, codes]) => ({
      field,
      offers: list(codes),
    })),
    ...Object.entries(instrument.modes).flatMap(([kind, { options, default: preferred }]) => [
      { field: `${kind} mode`, offers: list(schedulableCodes(options), preferred) },
      ...Object.entries(options).flatMap(([code, { rules }]) => limits(rules, `  ${code}: `)),
    ]),
    ...limits(instrument.rules, ""),
    ...Object.entries(instrument.types).flatMap(([code, { rules }]) => limits(rules, `${code}: `)),
  ];
  return { columns: [{ name: "field" }, { name: "offers" }], rows };
}

export function instrumentsCommand(create: FacilityFactory): Command {
  return defineCommand({
    name: "instruments",
    summary: "Show what each instrument offers",
    arguments: { code: { summary: "one instrument, in full", optional: true } },
    options: {
      refresh: { type: "flag", summary: "fetch today's instruments, and keep them for checks" },
      instruments: { type: "text", placeholder: "FILE", summary: "a saved instruments/ reply" },
    },
    async run({ code, refresh, instruments }, context) {
      const catalogue = refresh
        ? await refreshCatalogue(create({ env: context.env }), context)
        : (await setUpFacility(create, context, { instruments })).catalogue;
      if (context.format === "text") context.note(`Instruments as of ${catalogue.date}.`);
      if (code === undefined) return context.print({ json: catalogue, table: overview(catalogue) });

      const instrument = lookUp(catalogue.instruments, code.toUpperCase());
      if (!instrument) {
        const choices = suggestChoice(code, Object.keys(catalogue.instruments));
        throw new InputError(`There is no instrument ${quote(code)}. ${choices}`);
      }
      const json = { code: code.toUpperCase(), date: catalogue.date, ...instrument };
      return context.print({ json, table: details(instrument) });
    },
  });
}
