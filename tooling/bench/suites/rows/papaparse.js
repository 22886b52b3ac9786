// Reads a big file as papaparse's documentation shows: from a stream, with `header: true` and a
// `step` for each row. Its other options keep their defaults, so no cell is made a number.
import { createReadStream } from "node:fs";
import Papa from "papaparse";

let rows = 0;
Papa.parse(createReadStream(process.argv[2] ?? ""), {
  header: true,
  step({ data }) {
    if (data.name && data.ra && data.dec) rows++;
  },
  complete: () => console.log(rows),
});
