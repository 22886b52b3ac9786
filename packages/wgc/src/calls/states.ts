import {
  formatTime,
  parseTime,
  ServiceError,
  type State,
  type StatesCapability,
  type Vector3,
} from "@aeon/core";
import { SERVICE } from "../facts/errors.ts";
import type { ResultRow } from "../reply/rows.ts";
import type { Kernels } from "../request/kernels.ts";
import type { WgcCalculations } from "./calculations.ts";

/** The largest table that a server allows is not published, so long lists go in modest parts. */
const TIMES_PER_CALCULATION = 5000;

function isVector(values: unknown[]): values is Vector3 {
  return values.every((value) => typeof value === "number");
}

function stateOf(time: Date, row: ResultRow<"STATE_VECTOR"> | undefined): State {
  const positionKm = [row?.X, row?.Y, row?.Z];
  const velocityKmS = [row?.D_X_DT, row?.D_Y_DT, row?.D_Z_DT];
  if (isVector(positionKm) && isVector(velocityKmS)) return { time, positionKm, velocityKmS };
  throw new ServiceError(`WebGeocalc gave no position and velocity for ${formatTime(time)}.`, {
    service: SERVICE,
  });
}

export function createStates(
  calculations: WgcCalculations,
  kernels: Kernels,
): StatesCapability<string | number> {
  return {
    async get({ target, observer, times, frame, correction }, options) {
      const now = new Date();
      const instants = times.map((time) => parseTime(time, now));
      const distinctMs = [...new Set(instants.map(Number))].sort((a, b) => a - b);
      // Rows are matched by their own dates: nothing promises that the server keeps our order.
      const rowsByMs = new Map<number | undefined, ResultRow<"STATE_VECTOR">>();
      for (let from = 0; from < distinctMs.length; from += TIMES_PER_CALCULATION) {
        const { rows } = await calculations.run(
          {
            calculationType: "STATE_VECTOR",
            kernels,
            times: distinctMs.slice(from, from + TIMES_PER_CALCULATION).map((ms) => new Date(ms)),
            target,
            observer,
            referenceFrame: frame?.toString(),
            aberrationCorrection: correction,
          },
          options,
        );
        for (const row of rows) rowsByMs.set(row.DATE?.date?.getTime(), row);
      }
      return instants.map((time) => stateOf(time, rowsByMs.get(time.getTime())));
    },
  };
}
