import { InputError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { near, read } from "../../../test/lists.ts";

const both = [near("NGC 12", 150.25, -0.5), near("M 3", 205.5, 28.25)];

test.each([
  "title 'Tonight'\n\nsource 'NGC 12' ra 10:01:00 dec -00:30:00 filter r comment 'not epoch 1950' /\nsource 'M 3' ra 13:42:00 dec +28:15:00 epoch 2000\n",
  "name=NGC 12 ra=150.25 dec=-0.5\nname=M 3 ra=205.5 dec=28.25\n",
  "observer: us\n\nsource: NGC 12\nra: 10h01m00s\ndec: -00d30m00s\n\nfilter: r\n\nsource: M 3\nra: 13:42:00\ndec: 28:15:00\n",
  "ra: 150.25\ndec: -0.5\nname: NGC 12\n\nra: 205.5\ndec: 28.25\nname: M 3\n",
  'Galaxy "NGC 12:UGC 1"\n{\n\tRA 10.016667\n\tDec -0.5\n}\n\nGlobular "M 3" {\n\tRA 13.7 # hours\n\tDec 28.25\n}\n',
  'Star "NGC 12/HIP 1"\n{\n RA 10 01 00\n Dec -0 30 0 // south\n}\nCluster "M 3"\n{\n Galaxy "Ours"\n RA 13 42 00\n Dec +28 15 00\n}\n',
  "::script::::::::\n\nquery id NGC 12\n\n::data::::::::\n\nObject: NGC 12, Coordinates: 10 01 00.0 -00 30 00, Type: G\nObject: M 3, Coordinates: 13 42 00.0 +28 15 00, Type: GlC\n",
])("reads the keywords of %j", async (text) => {
  for (const saved of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`])
    expect(await read(saved)).toEqual({ targets: both, problems: [], warnings: [] });
});

test.each([
  ["source B ra 13:42:00", "ra and dec"],
  ["B 13:42:00 +28:15:00", "does not begin with a keyword"],
  ["sorce B ra 13:42:00 dec +28:15:00", "does not begin with a keyword"],
])("does not lose %j", async (row, problem) => {
  const { targets, problems } = await read(
    `${"source 'NGC 12' ra 150.25 dec -0.5\n".repeat(2)}${row}\n`,
  );
  expect(targets).toEqual([both[0], both[0]]);
  expect(problems).toEqual([expect.stringContaining(problem)]);
});

test.each(["Target list RA 10 00 to 14 00", "Object near RA 10:01:00 Dec -00:30:00"])(
  "takes %j for a table's title",
  async (title) =>
    expect((await read(`${title}\nname,ra,dec\nNGC 12,150.25,-0.5\n`)).targets).toEqual([both[0]]),
);

test("an old equinox is converted, and not guessed for the next target", async () => {
  const row = "ra 10:01:00 dec -00:30:00";
  const { targets, problems } = await read(`source A ${row} equinox B1950\nsource B ${row}\n`);
  expect(targets).toEqual((await read("name,ra,dec,equinox\nA,150.25,-0.5,B1950")).targets);
  expect(problems).toEqual([expect.stringContaining("no equinox")]);
});

test("no run of keywords gives any error but an InputError", async () => {
  const word = fc.constantFrom(..."source ra dec epoch { } \n ' \" 10:01:00 -5 1950 :".split(" "));
  await fc.assert(
    fc.asyncProperty(fc.array(word, { maxLength: 40 }), async (words) => {
      await read(`source A ra 150.25 dec -0.5\n${words.join(" ")}`).catch((error) =>
        expect(error).toBeInstanceOf(InputError),
      );
    }),
    { seed: 7, numRuns: 200 },
  );
});
