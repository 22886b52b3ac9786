import { defineCommand } from "@aeon/core/cli";
import { clientFor, server } from "./client.ts";

const COLUMNS = [
  { name: "time" },
  ...["x", "y", "z"].map((name) => ({ name, unit: "km" })),
  ...["vx", "vy", "vz"].map((name) => ({ name, unit: "km/s" })),
];

export const stateCommand = defineCommand({
  name: "state",
  summary: "Give one body's position and velocity from another",
  options: {
    target: { type: "text", placeholder: "ID", summary: "NAIF name or id", required: true },
    observer: { type: "text", placeholder: "ID", summary: "NAIF name or id", required: true },
    time: { type: "time", summary: "in UTC; default now", repeatable: true },
    frame: {
      type: "text",
      placeholder: "FRAME",
      summary: "any that the kernels know; default J2000",
    },
    abcorr: {
      type: "text",
      summary: "default NONE",
      choices: ["NONE", "LT", "LT+S", "CN", "CN+S"],
    },
    kernels: { type: "text", placeholder: "SET", summary: "name or id", repeatable: true },
    server,
  },
  async run(values, context) {
    const { target, observer, time, frame, abcorr, kernels } = values;
    const client = clientFor(values, context, kernels.length > 0 ? { kernels } : {});
    const states = await client.states.get(
      {
        target,
        observer,
        times: time.length > 0 ? time : [context.now],
        frame,
        correction: abcorr,
      },
      { signal: context.signal, onProgress: context.progress },
    );
    const rows = states.map(({ time, positionKm: [x, y, z], velocityKmS: [vx, vy, vz] }) => ({
      time,
      ...{ x, y, z },
      ...{ vx, vy, vz },
    }));
    return context.print({ json: states, table: { columns: COLUMNS, rows } });
  },
});
