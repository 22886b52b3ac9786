import { join } from "node:path";
import { type Figure, python } from "@aeon/harness";
import { calculateExposure, type ExposureQuestion } from "@aeon/lco";
import { all } from "../portal-verdict/figures.ts";
import { Random } from "../portal-verdict/random.ts";

interface Answer {
  snr: number;
  magnitude: number;
  exposure_time: number;
  saturated: boolean;
  mag_system: string;
}

/** Each camera's name in lco-etc, with the filters that it has a zero point for. */
const CAMERAS = { sinistro: "UBVRIugriZY", qhy: "BVRIugriZ", muscat3: "griZ" };
const MOONS = ["new", "half", "full"] as const;
const EACH = 10;
/** The package counts up second by second. */
const LONGEST_S = 3000;

function questions(sought: "magnitude" | "exposureTimeS" | "snr"): ExposureQuestion[] {
  const random = new Random(1);
  const settings = Object.entries(CAMERAS).flatMap(([instrument, filters]) =>
    [...filters].flatMap((filter) => MOONS.map((moon) => ({ instrument, filter, moon }))),
  );
  return settings.flatMap((setting) =>
    Array.from({ length: EACH }, () => ({
      ...setting,
      airmass: random.whole(100, 300) / 100,
      magnitude: random.whole(80, 210) / 10,
      exposureTimeS: random.whole(5, 18_000) / 10,
      snr: random.whole(3, 300),
      [sought]: undefined,
    })),
  );
}

const ours = (question: ExposureQuestion) =>
  calculateExposure({ ...question, instrument: question.instrument.replace(/3$/, "") });

function isSame(question: ExposureQuestion, theirs: Answer | undefined): boolean {
  const { snr, magnitude, exposureTimeS, maySaturate, magnitudeSystem } = ours(question);
  const same =
    snr === theirs?.snr &&
    magnitude === theirs.magnitude &&
    exposureTimeS === theirs.exposure_time &&
    maySaturate === theirs.saturated &&
    magnitudeSystem === theirs.mag_system;
  if (!same) console.error(question, ours(question), theirs);
  return same;
}

export default async function* (): AsyncGenerator<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "lco-etc.txt"));
  for (const sought of ["snr", "exposureTimeS", "magnitude"] as const) {
    const asked = questions(sought).filter((one) => ours(one).exposureTimeS <= LONGEST_S);
    const answers = await peer.run<Answer[]>(
      join(import.meta.dirname, "calculate.py"),
      asked.map((one) => [
        one.snr,
        one.magnitude,
        one.exposureTimeS,
        one.instrument,
        one.filter,
        one.moon,
        one.airmass,
      ]),
    );
    const same = asked.filter((question, index) => isSame(question, answers[index]));
    yield all(`Answers that equal lco-etc's, with ${sought} sought`, same.length, asked.length);
  }
}
