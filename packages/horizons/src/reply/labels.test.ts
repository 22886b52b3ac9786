import { hasReference, referenceText } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { parametersOf, report, serveHorizons } from "../../test/stand-in.ts";
import { type HorizonsTable, horizons, parseHorizons } from "../index.ts";

const table = (text: string) =>
  parseHorizons(text) as HorizonsTable<string, Record<string, unknown>>;
const field = (name: string) => table(referenceText(`field/horizons/${name}.txt`));
const names = ({ columns }: ReturnType<typeof table>) => columns.map(({ name }) => name);

describe.skipIf(!hasReference)("tables of other years", () => {
  test("every column of 2012 has its name", () => {
    const { rows, columns } = field("old-labels-2012");
    expect(columns.filter(({ name, label }) => name === label)).toEqual([]);
    expect(rows[0]).toMatchObject({
      illuminatedPercent: 97.719,
      moonIlluminatedPercent: 99.8,
      illuminatedPercent_2: 99.8,
      subObserverLonDeg: 263.01,
      subSolarLatDeg: -20.28,
      lightTimeMin: 18.425394,
      tdbMinusUtS: 67.18382,
    });
  });

  test("the Moon's lit fraction is not the target's", () => {
    expect(names(field("moon-illu-as-target"))).not.toContain("illuminatedPercent");
  });

  test("a blank label stands over the calendar date", () => {
    expect(names(field("jdct-csv-blank-label")).slice(0, 3)).toEqual([
      "calendarTdb",
      "jdTdb",
      "xAu",
    ]);
  });

  test.each([
    "borrelly-fixed-fracsec",
    "chiron-fixed-hms",
    "earth-from-moon-fixed",
    "roadster-fixed-km",
  ])("%s gives the same rows with its runs of blanks squeezed", (name) => {
    const text = referenceText(`horizons/observer/${name}.txt`);
    expect(table(text.replace(/ +/g, " ")).rows).toEqual(table(text).rows);
  });
});

test("a former or refracted label is a key of each row, beside its typed name", () => {
  const { rows, columns } = table(
    [
      " Date__(UT)__HR:MN, , ,Ob-lon, r-L_Ap_Hour_Ang,",
      "$$SOE",
      " 2026-Mar-21 00:00, ,m,263.01, -03 15 00.00,",
      "$$EOE",
    ].join("\n"),
  );
  expect(rows[0]).toMatchObject({
    subObserverLonDeg: 263.01,
    "Ob-lon": 263.01,
    "r-L_Ap_Hour_Ang": "-03 15 00.00",
  });
  expect(columns).toContainEqual({ name: "subObserverLonDeg", unit: "deg", label: "Ob-lon" });
});

test.each([
  [
    " Date__(UT)__HR:MN     r-ObsEcLon r-L_Ap_Hour_Ang  T-O-I/Illu%",
    " 2026-Mar-21 00:00  m       184.5    -03 15 00.00   46.3/ 18.1",
  ],
  [
    "Date__(UT)__HR:MN r-ObsEcLon r-L_Ap_Hour_Ang T-O-I/IB_Illu%",
    "2026-Mar-21 00:00 m 184.5 -03 15 00.00 46.3/ 18.1",
  ],
  [
    " Date__(UT)__HR:MN, , ,r-ObsEcLon, r-L_Ap_Hour_Ang, T-O-I/IB_Illu%",
    " 2026-Mar-21 00:00, ,m,184.5, -3.25, 46.3, 18.1,",
  ],
])("refracted labels and an interfering body: %s", (labels, row) => {
  expect(table(report(labels, [row])).rows).toMatchObject([
    {
      sunMarker: null,
      moonMarker: "m",
      eclipticLonDeg: 184.5,
      hourAngleH: -3.25,
      interfererSeparationDeg: 46.3,
      interfererIlluminatedPercent: 18.1,
    },
  ]);
});

test("coordinates of B1950 say so", () => {
  const labels = " Date__(UT)__HR:MN, , ,R.A._(FK4/B1950), DEC_(FK4/B1950),";
  expect(table(report(labels, [" 2026-Mar-21 00:00, , ,1.5, 2.5,"])).frame).toBe("FK4/B1950");
});

test("the legend gives the units where the header is gone", () => {
  const text = report("JDCT ,   , X, VX,", [
    "2461120.5, A.D. 2026-Mar-21 00:00:00.0000, 1.5, 0.5,",
  ]);
  const legend =
    " X  x-component of position vector (km)\n VX  x-component of velocity vector (km/day)";
  expect(table(text + legend).rows).toMatchObject([{ xKm: 1.5, vxKmDay: 0.5 }]);
});

test.each([["1,9,20"], ["'1, 9, 20'"], [[1, "magnitude", "20"]]])(
  "QUANTITIES %j",
  async (QUANTITIES) => {
    const server = await serveHorizons();
    await horizons({ apiRoot: server.url }).observer({
      COMMAND: 499,
      TLIST: ["2026-03-21"],
      QUANTITIES,
    });
    expect(parametersOf(server.calls[0]).QUANTITIES).toBe("1,9,20");
  },
);
