import { type Issue, type Path, quote } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import type { Inspected } from "../request/inspect.ts";

/** The files that a body names, but does not hold. */
export function missingFiles({ request, document }: Inspected): Issue[] {
  const missing = (path: Path, file: string, suggestion: string): Issue => ({
    severity: "error",
    code: "no-file",
    path,
    message: `The file ${quote(file)} is missing or empty.`,
    suggestion,
  });
  if (document) {
    const held = new Set(document.files.flatMap(({ file, base64 }) => (base64 ? file : [])));
    const suggestion = "To submit, put it at that path beside the XML (in code, into files).";
    return document.reading.paths
      .filter((file) => !held.has(file))
      .map((file) => missing([], file, suggestion));
  }
  return (request?.blocks ?? []).flatMap((block, index) => {
    const { finderCharts = [], instrument } = block ?? {};
    const charts = finderCharts.map((chart, place) => ({ at: ["finderCharts", place], ...chart }));
    const mask = {
      at: ["instrument", "mask"],
      ...(instrument && "mask" in instrument && instrument.mask),
    };
    return [...charts, mask].flatMap(({ at, file, base64 }) =>
      file && !base64
        ? missing(["blocks", index, ...at, "file"], file, "In code, give attach(name, bytes).")
        : [],
    );
  });
}

/** A Blocks.xml is often looked at apart from its zip, so there the lack stops only a submission. */
export function checkFiles(inspected: Inspected, report: Report): void {
  for (const { severity, ...finding } of missingFiles(inspected)) {
    report[inspected.document ? "warning" : severity](finding);
  }
}
