import * as z from "zod";
import type { Catalogue } from "../../facts/instrument.ts";
import type { ConfigurationOf, TypeOf } from "../../request/build/exact-types.ts";
import { type GroupDraft, requestGroup } from "../../request/build/request-group.ts";
import { configurationSchema } from "../../request/configuration.ts";
import type { RequestGroup } from "../../request/group.ts";
import { createReport } from "../findings.ts";
import { checkConfiguration } from "../rules/configuration.ts";
import { unknownKeys } from "../rules/keys/index.ts";
import { CONFIGURATION } from "../rules/keys/levels.ts";
import type { DefaultTypeOf, Observation } from "./observation-types.ts";
import { type AnyObservation, observe } from "./observe.ts";

/** Schemas and builders that know exactly the instruments of a generated catalogue. */
export interface RequestKit<C extends Catalogue> {
  /** The schema of each instrument's configuration. Parsing fills in modes and defaults. */
  schemas: { [Code in keyof C["instruments"]]: z.ZodType<ConfigurationOf<C, Code>> };
  /** Builds the configurations that observe one or more targets with an instrument. */
  observe<
    Code extends keyof C["instruments"] & string,
    Type extends TypeOf<C["instruments"][Code]> = DefaultTypeOf<C["instruments"][Code]>,
  >(
    instrument: Code,
    observation: {
      /** The type of configuration. Default: the instrument's own, such as `EXPOSE` or `SPECTRUM`. */
      type?: Type;
    } & NoInfer<Observation<C["instruments"][Code], Type>>,
  ): ConfigurationOf<C, NoInfer<Code>>[];
  /** Builds a request group, filling in what follows from the rest. Checks nothing. */
  requestGroup(draft: GroupDraft<ConfigurationOf<C>>): RequestGroup;
}

function instrumentSchema(catalogue: Catalogue, code: string): z.ZodType {
  const only = Object.entries(catalogue.instruments).filter(([other]) => other === code);
  const equipment = { catalogue: { ...catalogue, instruments: Object.fromEntries(only) } };
  return configurationSchema.transform((configuration, context) => {
    const report = createReport([], `(Instruments as of ${catalogue.date}.)`);
    checkConfiguration(configuration, [], equipment, report);
    const fields = { ok: true, value: configuration };
    const strays = unknownKeys(CONFIGURATION, configuration, fields, equipment.catalogue);
    for (const { severity, path, message, ...params } of [...strays, ...report.issues]) {
      if (severity === "error")
        context.addIssue({ code: "custom", path: [...path], message, params });
    }
    return configuration;
  });
}

/** Makes the schemas and builders of a catalogue. Generated code calls this. */
export function createRequestKit<C extends Catalogue>(catalogue: C): RequestKit<C> {
  const schemas = Object.keys(catalogue.instruments).map((code) => [
    code,
    z.lazy(() => instrumentSchema(catalogue, code)),
  ]);
  // The exact types are these same facts, read by the compiler.
  return {
    schemas: Object.fromEntries(schemas),
    observe: (code: string, observation: AnyObservation) => observe(catalogue, code, observation),
    requestGroup: (draft: GroupDraft) => requestGroup(catalogue, draft),
  } as unknown as RequestKit<C>;
}
