import { siderealTarget } from "@aeon/core";
import { hasReference, referenceJson, referenceText, serve } from "@aeon/test-kit";
import {
  buildASTSchema,
  type GraphQLSchema,
  getVariableValues,
  graphql,
  Kind,
  parse,
  validate,
} from "graphql";
import { beforeAll, describe, expect, test } from "vitest";
import { rootOf } from "../test/arguments.ts";
import { Gpp } from "../test/gpp.ts";
import { clone, now, spectrum, TARGET } from "../test/requests.ts";
import { probe } from "./cli/probe.ts";
import { gemini, starterRequest } from "./index.ts";
import { dataOf } from "./reply/envelope.ts";
import { INTROSPECTION, OPERATIONS } from "./request/operations.ts";
import { SETUPS } from "./request/starter.ts";

const definitionsOf = (file) =>
  parse(referenceText(`gemini/${file}`), { noLocation: true }).definitions;
const schemaOf = (definitions) =>
  buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValid: true });

describe.skipIf(!hasReference)("against GPP's real schemas", () => {
  let august: GraphQLSchema;
  /** August's outputs, with production's inputs of November in place of its own. */
  let november: GraphQLSchema;
  beforeAll(() => {
    const [older, newer] = ["schema-2026-08.graphql", "inputs-2026-11.graphql"].map(definitionsOf);
    const replaced = new Set(newer.map(({ name }) => name?.value));
    august = schemaOf(older);
    november = schemaOf([
      ...older.filter(({ name }) => !name || !replaced.has(name.value)),
      ...newer,
    ]);
  }, 60_000);

  test.each(Object.entries({ ...OPERATIONS, INTROSPECTION }))("%s is valid", (_, text) => {
    expect([august, november].flatMap((schema) => validate(schema, parse(text)))).toEqual([]);
  });

  test("the variables of every operation are valid, and every update names one id", async () => {
    const gpp = new Gpp();
    const { url } = await serve(({ body }, response) => {
      const json = gpp.answer(body);
      const isFirstCreation = gpp.calls.length < 8 && body.includes("made:");
      return isFirstCreation ? void response.destroy() : { json };
    });
    const { requests } = gemini({ apiRoot: url, token: "key", env: {} });
    const star = siderealTarget({ name: "A", ra: 40, dec: 0, pmRaMasYr: 1, parallaxMas: 2 });
    const comet = { ...TARGET, sidereal: undefined, nonsidereal: { keyType: "COMET", des: "1P" } };
    const starters = SETUPS.map((name) =>
      starterRequest(name, { proposal: "p-100", target: star }),
    );
    for (const body of [clone(), spectrum(), { ...clone(), target: comet }, ...starters]) {
      await requests.cancel((await requests.submit(body, { now })).id);
      await requests.validate(body, { now });
    }
    for (const call of gpp.calls) {
      const [{ variableDefinitions }] = parse(call.query).definitions;
      expect(
        getVariableValues(november, variableDefinitions, call.variables).errors,
      ).toBeUndefined();
      const { field, args } = rootOf(call);
      if (field === "cloneObservation")
        expect(args.input.SET.targetEnvironment.explicitBase).toBeNull();
      if (field.startsWith("update"))
        expect(args.input.WHERE).toEqual({ id: { EQ: expect.stringMatching(/^[ot]-/) } });
    }
    const used = new Set(["AnyProgram", ...gpp.calls.map(({ operationName }) => operationName)]);
    expect(used).toEqual(new Set(Object.keys(OPERATIONS)));
  });

  async function introspecting(schema, rewrite = (text) => text) {
    const body = rewrite(JSON.stringify(await graphql({ schema, source: INTROSPECTION })));
    return { apiRoot: (await serve(() => ({ body }))).url, env: {} };
  }

  test("doctor finds every field and choice of ours in November's schema", async () => {
    expect(await gemini(await introspecting(november)).schemaChanges()).toEqual([]);
  });

  test("doctor names what August's lacks", async () => {
    await expect(probe.read(await introspecting(august))).rejects.toThrow(
      "SchedulingConstraintsInput has no tooActivation",
    );
  });

  test("doctor names inputs that have become required", async () => {
    const require = (text) => {
      const reply = JSON.parse(text);
      const named = (list, name) => list.find((one) => one.name === name);
      const inputsOf = (type) => named(reply.data.__schema.types, type).inputFields;
      const added = { name: "frame", type: { kind: "NON_NULL", ofType: { name: "String" } } };
      inputsOf("SiderealInput").push(added, { ...added, name: "origin", defaultValue: '"SSB"' });
      named(inputsOf("CreateTargetInput"), "programReference").type.kind = "NON_NULL";
      return JSON.stringify(reply);
    };
    expect(await gemini(await introspecting(november, require)).schemaChanges()).toEqual([
      "CreateTargetInput now requires programReference",
      "SiderealInput now requires frame",
    ]);
  });

  test("doctor names a field, an argument, a choice and a type that have changed", async () => {
    const rename = (text) =>
      text.replace(/"(calculationState|programReference|DELETED|TargetId|B480_G5327)"/g, '"$1X"');
    expect(await gemini(await introspecting(november, rename)).schemaChanges()).toEqual([
      "Query.program has no programReference",
      "EQ of WhereOrderTargetId is now TargetIdX, not TargetId",
      "Existence has no DELETED",
      "CalculatedObservationWorkflow has no calculationState",
      "GmosSouthGrating has no B480_G5327",
    ]);
  });
});

describe.skipIf(!hasReference)("against the server's own tests", () => {
  const OWN_MODES = /^gmos(North|South)(Imaging|LongSlit)$/;
  /** Refusals that rest on the database's contents, or on a field that November has. */
  const NOT_OFFLINE = /allocated time|does not correspond|Not a gaussian|'tooActivation'/;

  /** A case as a request: what it sets, with the rest taken from a sound one. */
  function requestOf({ query, errorMessages = [] }) {
    if (!query.startsWith("mutation") || NOT_OFFLINE.test(errorMessages.join())) return undefined;
    const { field, args } = rootOf({ query });
    const { SET = {}, programId, observationId } = args.input ?? {};
    if (/Targets?$/.test(field)) {
      const { name, sidereal, nonsidereal, opportunity, sourceProfile } = SET;
      const isPartial =
        field !== "createTarget" && !errorMessages.length && sidereal && !sidereal.dec;
      if (opportunity || isPartial || (name === undefined && !sidereal && !nonsidereal))
        return undefined;
      const target = { ...TARGET, ...(nonsidereal && { sidereal: undefined }), ...SET };
      return {
        ...clone(),
        target: { ...target, sourceProfile: sourceProfile ?? TARGET.sourceProfile },
      };
    }
    if (!/Observations?$/.test(field)) return undefined;
    const { targetEnvironment: _, ...observation } = SET;
    const isForeign = Object.keys(observation.observingMode ?? {}).some(
      (key) => !OWN_MODES.test(key),
    );
    if (isForeign || observation.schedulingConstraints?.schedulingMode === "INTERRUPTING")
      return undefined;
    const schedulingConstraints = {
      tooActivation: "NONE",
      timingWindows: [],
      ...observation.schedulingConstraints,
    };
    const sound = { target: TARGET, observation: { ...observation, schedulingConstraints } };
    if (field === "updateObservations") return { ...sound, template: "o-100" };
    if (field === "cloneObservation") return { ...sound, template: observationId };
    return { ...spectrum(sound.observation), program: programId };
  }

  test("the check gives the server's verdict wherever both cover the input", () => {
    const cases = referenceJson("gemini/server-test-cases.json").flatMap((one) => {
      const request = requestOf(one);
      // The server stores a target without a brightness, but never lets it be observed.
      const errors =
        request &&
        gemini()
          .requests.check(request, { now })
          .issues.filter(({ severity, code }) => severity === "error" && code !== "brightness");
      return errors ? [{ test: one.test, errors, isRefused: Boolean(one.errorMessages) }] : [];
    });
    expect(cases.filter(({ errors, isRefused }) => errors.length > 0 !== isRefused)).toEqual([]);
    expect([cases.length, cases.filter(({ isRefused }) => isRefused).length]).toEqual([36, 9]);
  });

  test("a real message leads to its place in the request", () => {
    const [message] = referenceJson("gemini/server-test-cases.json")[80].errorMessages;
    const read = () => dataOf({ errors: [{ message }] }, { safeParse: () => ({}) }, "observation");
    expect(read).toThrow("observation.constraintSet.elevationRange: Only one of");
  });
});
