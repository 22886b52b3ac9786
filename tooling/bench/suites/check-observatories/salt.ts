import type { CheckResult } from "@aeon/core";
import { type BlockRequest, blocksXml, type SaltRequest, salt } from "@aeon/salt";
import { NOW } from "../check/group.ts";

const weekRequest = (ra: number): BlockRequest => ({
  blocks: [
    {
      name: "M46",
      priority: 2,
      target: { name: "M46", ra, dec: -14.81, magnitude: { min: 6 } },
      windows: [{ start: NOW, end: "+7d" }],
      finderCharts: [{ imageServer: "POSS2/UKSTU Red" }],
      instrument: {
        name: "Salticam",
        exposures: (["SDSS g'", "SDSS r'", "SDSS i'"] as const).map((filter) => ({
          filter,
          exposureTimeS: 60,
        })),
        exposureCount: 2,
      },
    },
  ],
});

const checkOf = (body: SaltRequest): (() => CheckResult) => {
  const { requests } = salt();
  return () => requests.check(body, { now: NOW });
};

export const saltCheck = (raDeg: number): (() => CheckResult) => checkOf(weekRequest(raDeg));

export const saltDocumentCheck = (raDeg: number): (() => CheckResult) =>
  checkOf(blocksXml(weekRequest(raDeg), { now: NOW }));
