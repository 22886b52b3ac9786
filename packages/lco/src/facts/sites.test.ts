import { hasReference, referenceJson } from "@aeon/test-kit";
import { describe, expect, it } from "vitest";
import { sites } from "./sites.ts";
import { telescopes } from "./telescopes.ts";

const allSites = Object.values(sites).flat();

it("has every site once", () => {
  expect(allSites.map(({ code }) => code).join(" ")).toBe("coj cpt elp lsc ogg tfn tlv sor bco");
});

it("puts Blanco, which ConfigDB lacks, within 1.5 km of the telescopes on the same mountain", () => {
  const [blanco] = sites.blanco;
  const tololo = sites.lco.find(({ code }) => code === "lsc");
  const north = blanco.latitudeDeg - tololo.latitudeDeg;
  const east = (blanco.longitudeDeg - tololo.longitudeDeg) * Math.cos(Math.PI / 6);
  expect(Math.hypot(north, east) * 111).toBeLessThan(1.5);
});

describe.skipIf(!hasReference)("against ConfigDB", () => {
  const recorded = (code) =>
    referenceJson("lco/configdb-sites-2022-01.json").results.find((site) => site.code === code);

  it.each(
    telescopes
      // That ConfigDB has neither Blanco nor the later enclosure at McDonald.
      .filter(({ site, enclosure }) => !/^bco|^elp.aqwb/.test(`${site.code}.${enclosure}`))
      .map((telescope) => [
        `${telescope.site.code}.${telescope.enclosure}.${telescope.code}`,
        telescope,
      ]),
  )("%s has its place and limits", (_, { site, enclosure, code }) => {
    const place = recorded(site.code);
    const limits = place.enclosure_set
      .find((each) => each.code === enclosure)
      .telescope_set.find((each) => each.code === code);
    expect({ zenithBlindSpotDeg: 0, ...site }).toMatchObject({
      latitudeDeg: expect.closeTo(place.lat, 5),
      longitudeDeg: expect.closeTo(place.long, 5),
      heightM: place.elevation,
      horizonDeg: limits.horizon,
      hourAngleLimitsH: [
        expect.closeTo(limits.ha_limit_neg, 5),
        expect.closeTo(limits.ha_limit_pos, 5),
      ],
      zenithBlindSpotDeg: limits.zenith_blind_spot,
    });
  });
});
