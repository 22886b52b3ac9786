import { expect, test } from "vitest";
import { telescopeFilters } from "../calls/network.ts";
import { groupFilters, observationFilters, requestFilters } from "../calls/records.ts";
import { encodeFilters } from "./filters.ts";

test.each([
  [groupFilters, "state, -created", "state,-created,-id"],
  [groupFilters, "id", "id"],
  [requestFilters, "-state", "-state,-id"],
  [observationFilters, "start", "start,-created"],
  [observationFilters, "created", "created"],
])("an ordering leaves no ties for pages to differ on (%#)", (table, ordering, sent) => {
  expect(encodeFilters(table, { ordering })).toEqual({ ordering: [sent] });
});

test("a field that the portal does not sort by is refused", () => {
  expect(() => encodeFilters(groupFilters, { ordering: "-creatd" })).toThrow('mean "created"?');
});

test("codes go out in the portal's case", () => {
  expect(encodeFilters(telescopeFilters, { site: ["LSC", "cpt"], telescope: "1M0A" })).toEqual({
    site: ["lsc", "cpt"],
    telescope: ["1m0a"],
  });
});
