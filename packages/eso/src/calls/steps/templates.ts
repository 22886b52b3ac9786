import { pathSegment } from "@aeon/core";
import type { Step } from "@aeon/core/requests";
import { numberFromText } from "@aeon/core/schema";
import { unknownParameter } from "../../check/templates.ts";
import { takesFile, takesNumber } from "../../facts/instrument-package.ts";
import {
  readTemplate,
  readTemplateHead,
  readTemplateHeads,
  type StoredTemplate,
} from "../../reply/records.ts";
import type { Template } from "../../request/schema.ts";
import type { Connection } from "../connection.ts";
import { update, upload } from "../versions.ts";
import { blockPath, type Job, refuse, repeatable, type State, type Steps } from "./state.ts";

function add({ get, post }: Connection, { templateName }: Template, index: number): Step<State> {
  const unused = (
    state: State,
    heads: { templateId: number; templateName: string }[] = [],
  ): Partial<State> | undefined => {
    const { templateIds } = state;
    const own = heads.find(
      (one) => one.templateName === templateName && !templateIds.includes(one.templateId),
    );
    return own && { templateIds: [...templateIds, own.templateId] };
  };
  return {
    name: `Adding template ${index + 1}`,
    isContained: true,
    async run(state, call) {
      const inherited = unused(state, state.inherited?.templates);
      if (inherited) return inherited;
      const { templateId } = await post(
        blockPath(state, "/templates"),
        { templateName },
        readTemplateHead,
        call,
      );
      return { templateIds: [...state.templateIds, templateId] };
    },
    find: async (state, call) =>
      unused(state, await get(blockPath(state, "/templates"), readTemplateHeads, call)),
  };
}

/** The check takes a number as text, and a list as spaced text or one item. ESO gets its own shape. */
function shaped(given: unknown, { type, value }: StoredTemplate["parameters"][number]): unknown {
  if (takesNumber(type)) return numberFromText(given);
  if (!Array.isArray(value)) return given;
  const items = typeof given === "string" ? (given.match(/\S+/g) ?? []) : [given].flat();
  return type === "numlist" || type === "intlist" ? items.map(numberFromText) : items;
}

/** A parameter that the template lacks has no place in what is sent, so it is refused, not dropped. */
function filled(
  stored: StoredTemplate,
  { templateName, parameters = {} }: Template,
  index: number,
): StoredTemplate {
  const settable = stored.parameters.filter(({ type }) => !takesFile(type)).map(({ name }) => name);
  const strays = Object.keys(parameters).filter((name) => !settable.includes(name));
  refuse(
    strays.map((name) =>
      unknownParameter(name, settable, ["templates", index, "parameters"], templateName),
    ),
  );
  return {
    ...stored,
    parameters: stored.parameters.map((one) => {
      if (!Object.hasOwn(parameters, one.name)) return one;
      return { ...one, value: shaped(parameters[one.name], one) };
    }),
  };
}

export function templateSteps({ connection, request: { templates = [] } }: Job): Steps {
  return templates.flatMap((template, index) => [
    add(connection, template, index),
    repeatable(`Filling in template ${index + 1}`, async (state, call) => {
      const path = blockPath(state, `/templates/${state.templateIds[index]}`);
      if (Object.keys(template.parameters ?? {}).length > 0) {
        await update(connection, path, (json) => filled(readTemplate(json), template, index), call);
      }
      for (const [name, file] of Object.entries(template.files ?? {})) {
        await upload(connection, `${path}/${pathSegment(name)}`, file, call);
      }
    }),
  ]);
}
