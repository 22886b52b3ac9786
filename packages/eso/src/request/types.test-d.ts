import { expectTypeOf, test } from "vitest";
import { type EsoRequest, eso, esoRequest } from "../index.ts";

type Template = { templateName: "A"; parameters?: { "INS.MODE"?: "ON" | "OFF" } };
type Constraints = { airmass?: number };
const base = { run: 1, instrument: "FORS2", name: "OB", target: { name: "M42" } };

test("a request in a package's types is exact, and can be submitted", () => {
  const request = esoRequest<Template, Constraints>({
    ...base,
    templates: [{ templateName: "A" }],
  });
  expectTypeOf(request).toEqualTypeOf<EsoRequest<Template, Constraints>>();
  void eso().requests.submit(request);
  esoRequest<Template>({
    ...base,
    // @ts-expect-error: not one of the choices
    templates: [{ templateName: "A", parameters: { "INS.MODE": 1 } }],
  });
});
