import { UnsupportedError } from "@aeon/core";
import { fileJournal } from "@aeon/core/node";
import { scratchFolder } from "@aeon/test-kit";
import { expect, test, vi } from "vitest";
import { submitJournalled } from "./journalled.ts";

const job = { id: 7, state: "QUEUED", done: false, detail: {} };

test.each([
  ["a status", async () => job],
  ["no status", () => Promise.reject(new UnsupportedError("No."))],
])("a plugin with %s that knows nothing of the journal still honours a key", async (_, status) => {
  const requests = { submit: vi.fn(async () => job), status };
  const options = { journal: fileJournal(scratchFolder()), key: "alert", check: false };
  const submit = () => submitJournalled({ id: "old", requests }, { ra: 1 }, options, {});
  expect([await submit(), await submit()]).toEqual([job, { ...job, earlier: true }]);
  expect(requests.submit.mock.calls).toEqual([[{ ra: 1 }, { check: false }]]);
});
