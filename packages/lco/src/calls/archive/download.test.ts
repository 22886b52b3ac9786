import { createHash } from "node:crypto";
import { folder } from "@aeon/core/node";
import { downloadContractTests } from "@aeon/core/testing";
import { serve } from "@aeon/test-kit";
import { describe, test } from "vitest";
import { lco } from "../../lco.ts";

const cards = ["SIMPLE  = T", "BITPIX  = 8", "NAXIS   = 1", "NAXIS1  = 5760", "END"];
const FITS = Buffer.from(
  cards
    .map((card) => card.padEnd(80))
    .join("")
    .padEnd(3 * 2880),
);

const frames = (version_set) => ({
  name: "a.fits",
  content: FITS,
  download: ({ url, directory, refresh }) =>
    lco({ archiveRoot: url }).archive.download(
      [{ id: 1, filename: "a.fits", url, version_set }],
      folder(directory),
      { refresh },
    ),
});

const thumbnails = {
  name: "7.jpg",
  content: Buffer.from("ffd8ffda0102030405060708ffd9", "hex"),
  async download({ url, directory, refresh }) {
    const { url: thumbnailRoot } = await serve(() => ({ json: { url } }));
    return lco({ thumbnailRoot }).thumbnails.download([7], folder(directory), { refresh });
  },
};

describe.each([
  ["a frame", frames([{ md5: createHash("md5").update(FITS).digest("hex") }])],
  ["a frame with no checksum", frames([])],
  ["a thumbnail", thumbnails],
])("%s", (_, subject) => {
  for (const { name, run } of downloadContractTests(subject)) test(name, run);
});
