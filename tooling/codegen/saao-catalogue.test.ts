import { catalogue } from "@aeon/saao";
import { hasReference, referencePath } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { saaoCatalogue } from "./saao-catalogue.ts";

test.skipIf(!hasReference)("SAAO's bundled instruments are what the recorded facts give", () => {
  expect(catalogue).toEqual(saaoCatalogue(referencePath("lco")));
});
