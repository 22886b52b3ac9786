import type { CheckResult } from "@aeon/core";
import { type EsoRequest, eso, type InstrumentPackage } from "@aeon/eso";
import { NOW } from "../check/group.ts";

const FILTERS = ["g", "r", "i"];

/** Made up, at about the size of a real one. */
const PACKAGE: InstrumentPackage = {
  instrument: "FORS2",
  ipVersion: "1",
  constraints: [{ name: "airmass", values: [], ranges: [{ min: 1, max: 5 }] }],
  templates: Array.from({ length: 40 }, (_, template) => ({
    templateName: `template_${template}`,
    parameters: Array.from({ length: 30 }, (_, index) => ({
      name: `KEY${index}`,
      default: "g",
      values: FILTERS,
      ranges: [],
    })),
  })),
};

export function esoCheck(raDeg: number): () => CheckResult {
  const { requests } = eso({ packages: [PACKAGE] });
  const request: EsoRequest = {
    run: "116.28N5.001",
    instrument: "FORS2",
    name: "M46",
    target: { name: "M46", ra: raDeg, dec: -14.81 },
    constraints: { airmass: 2 },
    templates: FILTERS.map((filter) => ({
      templateName: "template_20",
      parameters: { KEY10: filter, KEY20: filter },
    })),
    absoluteTimeConstraints: [{ from: NOW, to: "+7d" }],
  };
  return () => requests.check(request, { now: NOW });
}
