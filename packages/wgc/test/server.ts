import { type Handler, serve } from "@aeon/test-kit";
import { wgc } from "../src/index.ts";

export const column = (outputID, type = "NUMBER", units = "", name = outputID) => ({
  name,
  type,
  units,
  outputID,
});
export const failure = (shortDescription) => ({
  json: { status: "ERROR", calculationId: "c1", error: { shortDescription } },
});

export const PHASE_REQUEST = {
  calculationType: "PHASE_ANGLE",
  kernels: 1,
  times: ["2030-01-01"],
  target: "MOON",
  observer: "EARTH",
} as const;

export const DISTANCE_SEARCH = {
  calculationType: "GF_DISTANCE_SEARCH",
  kernels: 1,
  intervals: [{ startTime: "2030-01-01", endTime: "2030-02-01" }],
  timeStep: 1,
  timeStepUnits: "DAYS",
  target: "MOON",
  observer: "EARTH",
  condition: { relationalCondition: "<", referenceValue: 370_000 },
} as const;

export const finderTable = (...rows) => ({
  columns: [
    column("DATE", "DATE", "", "Start Time"),
    column("DATE", "DATE", "", "Stop Time"),
    column("DURATION", "NUMBER", "s"),
  ],
  rows,
});

const SETS = [
  { kernelSetId: "7", caption: "Solar System Kernels", missionId: "gen", sclkId: "0" },
  { kernelSetId: "8", caption: "Cassini Huygens", missionId: "cassini", sclkId: "-82" },
];

/** Made-up numbers in the server's layout. A state's X is the day of its month. */
function madeUpTable({ calculationType, times }) {
  if (calculationType.startsWith("GF_")) {
    return finderTable(["2030-01-02 03:04:05.678901 UTC", "2030-01-03 03:04:05.678901 UTC", 86400]);
  }
  const isState = calculationType === "STATE_VECTOR";
  const ids = isState ? ["X", "Y", "Z", "D_X_DT", "D_Y_DT", "D_Z_DT"] : [calculationType];
  return {
    columns: [
      column("DATE", "DATE"),
      ...ids.map((id) => column(id, "NUMBER", isState ? "km" : "deg")),
    ],
    rows: (times ?? ["2030-01-01"]).map((time) => {
      const date = new Date(`${time.padEnd(11, "T").padEnd(16, "00:00")}Z`);
      const text = date.toISOString().replace("T", " ").replace("Z", "000 UTC");
      return [text, ...ids.map((_, index) => date.getUTCDate() + index)];
    }),
  };
}

/** A stand-in that goes through the given phases, and gives its results once. */
export async function standIn({
  phases = ["COMPLETE"],
  table = madeUpTable,
  intercept = (() => {}) as Handler,
} = {}) {
  let request: never;
  let coming = [];
  const status = () => {
    const next = coming.length > 1 ? coming.shift() : coming[0];
    return {
      json: {
        status: "OK",
        calculationId: "c1",
        result: typeof next === "string" ? { phase: next } : next,
      },
    };
  };
  const { url, calls } = await serve(async (call, response) => {
    const answer = await intercept(call, response);
    if (answer || response.destroyed) return answer;
    const route = call.url.pathname.split("/").at(-1);
    if (route === "kernel-sets") return { json: { status: "OK", items: SETS } };
    if (route === "new") [request, coming] = [JSON.parse(call.body), [...phases]];
    if (route === "cancel") coming = ["CANCELLED"];
    if (route !== "results") return status();
    if (coming[0] === "DISPATCHED") return failure("The results have already been dispatched.");
    coming = ["DISPATCHED"];
    return { json: { status: "OK", ...table(request) } };
  });
  return {
    url,
    client: wgc({ apiRoot: url, pollIntervalMs: 1 }),
    routes: () => calls.map((call) => call.url.pathname.split("/").at(-1)),
    sent: () => calls.filter(({ body }) => body).map(({ body }) => JSON.parse(body)),
  };
}
