import { expect, test } from "vitest";
import { BODIES, FRAMES, writePck } from "../../test/frames.ts";
import { ephemerisOf } from "../../test/spk.ts";

// The expected numbers are those of CSPICE N0067 for the same kernels.
const ephemeris = ephemerisOf(FRAMES, BODIES, writePck({}));

function expectState(ours, theirs) {
  for (const at of [0, 3]) {
    const expected = theirs.slice(at, at + 3);
    const miss = Math.hypot(...expected.map((value, axis) => value - ours[at + axis]));
    expect(miss).toBeLessThanOrEqual(1e-9 * Math.hypot(...expected));
  }
}

const times = (matrix, vector) =>
  matrix.map((row) => row.reduce((sum, value, k) => sum + value * (vector[k] ?? 0), 0));

// biome-ignore format: a table
test.each([
  ["GALACTIC", 0, [-1.66965503919, -2.357325462162, 2.378080889194, 0, 0, 0]],
  ["MARSIAU", 0, [0.8324785427888, 0.5944315531184, 3.599115253011, 0, 0, 0]],
  ["DE-143", 0, [0.9629853036351, 2.010975223402, 3.00476920176, 0, 0, 0]],
  ["IAU_MOON", 500000000, [-2.207019115284, -0.9449968276292, 2.869851497994, -1.021498804696e-06, -5.281712264868e-06, -2.524753886401e-06]],
  ["ROCK", 500000000, [2.405342184696, -1.935518657879, 2.113787240836, 0.0001385121699204, -0.0001900261135027, -0.0003316172224102]],
  ["ITRF93", 500, [-0.3406338150159, -0.687272292254, 3.662188607973, -0.002112665347319, -0.0006588951518485, -0.0003201598180723]],
  ["TOPO", 500, [-0.6868384229669, -2.660311201027, 2.5398813544, 0.000193992960458, -5.008504808052e-05, 1.817038985431e-12]],
  ["TURNED", 0, [-2.517984995217, -2.735100468798, -0.4230567213103, 0, 0, 0]],
  ["GSE", 200, [-1.001785551675, 1.985106005625, -3.009282282353, -2.931892258613e-07, -1.487171510571e-07, -5.006440695083e-10]],
  ["NADIR", 200, [0.2932908101918, 1.532419581253, 3.400833828291, 7.324885592284e-05, -1.449512189369e-06, -5.663891977531e-06]],
  ["TRUE", 900000000, [1.021288293201, 1.993527007998, 2.997135347386, 2.552166684826e-11, -9.762287587979e-15, -8.690137472053e-12]],
  ["FROZEN", 0, [1.014621702809, 0.6351160334239, 3.545020511122, 0, 0, 0]],
  ["SPUN", 500, [2.843268921981, 0.837100604956, 2.28365593172, 0.001736284709066, -0.007977503361102, 0.0007624828733758]],
  ["STILL", 500, [3.304216506056, -0.9773617583014, 1.458395445178, 0, 0, 0]],
  ["EITHER", 500, [-0.6868384229669, -2.660311201027, 2.5398813544, 0.000193992960458, -5.008504808052e-05, 1.817038985431e-12]],
  ["EITHER", 650, [2.807350223991, -0.4378840044076, 2.434551769534, -0.002448157393121, -0.008639133418775, 0.001269185115957]],
])("a point at rest in %s, as a state in J2000 at ET %d", (frame, et, state) => {
  const { rotation, stateTransformation } = ephemeris;
  expectState(times(stateTransformation(frame, "J2000", { et }), [1, 2, 3]), state);
  const back = times(rotation("J2000", frame, { et }), state);
  expectState([...back, 0, 0, 0], [1, 2, 3, 0, 0, 0]);
});

// biome-ignore format: a table
test.each([
  [399014, 301, "J2000", "NONE", [23176.27087214, 343288.3421578, 193630.7637056, 0.5114485082102, 0.9620421363313, 0.4838349877456]],
  [301, 399014, "TOPO", "CN+S", [-320599.8985088, 196599.179417, 120256.9784233, 7.504450282619, 21.52653150955, -11.56112269565]],
  [301, 10, "IAU_MOON", "LT+S", [118997363.4155, -91300264.77124, -3481924.024548, -213.9671753103, -314.9975809291, -10.02576487949]],
  [301, 10, "IAU_EARTH", "CN", [22676969.64657, 148303424.0243, 290447.186114, 10796.01342874, -1628.337239207, -0.4784986814602]],
  [301, 399, "NADIR", "LT", [94.81948306206, -35.0313198193, -400226.1435069, -0.001079450265797, -0.003119103837332, -1.000065376897]],
])("body %d from %d in %s with %s", (target, observer, frame, correction, state) => {
  expectState(ephemeris.batch({ target, observer, frame, correction }, [-300, 200]).slice(6), state);
});

test("a batch gives what single calls do, across blocks and into the caller's array", () => {
  const { rotation, rotations, stateTransformation, stateTransformations } = ephemeris;
  const ets = Array.from({ length: 600 }, (_, n) => ((n * 337) % 1700) - 850);
  const output = new Float64Array(36 * ets.length).fill(9);
  const plain = (numbers) => Array.from(numbers, (value) => value + 0);
  expect(stateTransformations("EITHER", "ITRF93", ets, output)).toBe(output);
  expect(plain(output)).toEqual(
    ets.flatMap((et) => stateTransformation(-9, 13_000, { et }).flat()),
  );
  expect(plain(rotations(" either", "13000", ets))).toEqual(
    ets.flatMap((et) => rotation("EITHER", "ITRF93", { et }).flat()),
  );
  expect(() => rotations(1, 2, ets, new Float64Array(9))).toThrow("room for 5400");
  expect(() => rotations(1, 2, [Number.NaN])).toThrow("not an ephemeris time");
});

test("the shared call takes any frame", async () => {
  const query = { target: 399_014, observer: "Earth", times: ["2000-01-01T12:00"] };
  const [state] = await ephemeris.states.get({ ...query, frame: "IAU_EARTH" });
  expect(state).toMatchObject({ positionKm: [6378, 0, 0], velocityKmS: [0, 0, 0] });
});

test("a binary PCK wins over a text PCK, which fills its gaps", () => {
  const text = ephemerisOf(FRAMES);
  const both = ephemerisOf(writePck({ classId: 399 }), FRAMES);
  const turn = (facility, frame, et) => facility.rotation("J2000", frame, { et });
  expect(turn(both, "IAU_EARTH", 1000)).toEqual(turn(ephemeris, "ITRF93", 1000));
  expect(turn(both, "IAU_EARTH", 1001)).toEqual(turn(text, "IAU_EARTH", 1001));
});

test("a body has its IAU frame, unless a kernel gives it another", () => {
  const { body } = ephemerisOf("\\begindata\nOBJECT_EARTH_FRAME = 'ITRF93'\nOBJECT_4_FRAME = 16\n");
  expect([399, 4, 499, -5].map((id) => body(id).frame)).toEqual([
    "ITRF93",
    "MARSIAU",
    "IAU_MARS",
    undefined,
  ]);
});

test("the list of frames says what each rests on, or lacks", () => {
  const { frame, frames } = ephemeris;
  expect(frames().filter(({ builtIn }) => !builtIn)).toHaveLength(11);
  expect(frame("topo")).toEqual({
    id: 1_399_014,
    name: "TOPO",
    kind: "fixed-offset",
    center: 399_014,
    builtIn: false,
    restsOn: ["IAU_EARTH"],
  });
  expect(frame("ITRF93").restsOn).toEqual(["ECLIPJ2000"]);
  expect(frame("NADIR").restsOn).toEqual(["J2000", "IAU_MOON", "IAU_EARTH"]);
  expect(frame("IAU_MARS").problem).toBe(
    "No orientation of the frame IAU_MARS (10014). Load a text PCK that sets BODY499_PM, such as pck00011.tpc.",
  );
});

test.each([
  ["J2000", "IAU_MOON"],
  ["IAU_MOON", "J2000"],
  ["ROCK", "J2000"],
  ["ECLIPJ2000", "IAU_EARTH"],
])("a long batch from %s to %s has the rotations of the 6×6 matrices", (from, to) => {
  const ets = Array.from({ length: 600 }, (_, n) => 1e6 * (n - 300));
  const blocks = ets.flatMap((et) =>
    ephemeris
      .stateTransformation(from, to, { et })
      .slice(0, 3)
      .flatMap((row) => row.slice(0, 3)),
  );
  expect(Array.from(ephemeris.rotations(from, to, ets), (value) => value + 0)).toEqual(blocks);
});
