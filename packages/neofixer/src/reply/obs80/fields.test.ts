import { hasReference, referenceText } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { OBSERVATION, put } from "../../../test/stand-in.ts";
import { parseObservations } from "../../index.ts";

const near = (value: number) => expect.closeTo(value, 7);
const time = new Date("2013-02-13T03:23:53.605Z");

test.skipIf(!hasReference).each([
  ["blank-padded", { object: "Jupiter IX", raDeg: near(57.29120833), decDeg: near(19.49311111) }],
  ["decimal-dec", { decDeg: 10.5008333 }],
  ["seconds-60", { decDeg: near(-3.2) }],
])("a real record: %s", (name, expected) => {
  const read = parseObservations(referenceText(`field/mpc/obs80-${name}.txt`));
  expect(read).toMatchObject({ observations: [expected], problems: [] });
});

test.each([
  [1, "  433       ", { packed: "00433" }],
  [1, "  73P       ", { packed: "0073P" }],
  [1, "2004 MN4    ", { packed: "K04M04N" }],
  [16, "2026  3  2.25    ", { time: new Date("2026-03-02T06:00Z") }],
  [16, "2456336.641592653", { time }],
  [16, "M056336.141592653", { time }],
  [16, "K130213.141592653", { time }],
  [16, "K130213:032353605", { time }],
  [33, " 3  4   .6  ", { raDeg: near(46.0025) }],
  [33, "11 59 60    ", { raDeg: near(180) }],
  [33, "016.0625    ", { raDeg: 16.0625 }],
  [33, " 16.0625    ", { raDeg: 16.0625 }],
  [45, "- 0 30  0.0 ", { decDeg: -0.5 }],
  [45, " -0 30 00.0 ", { decDeg: -0.5 }],
  [45, " 10 30 00.0 ", { decDeg: 10.5 }],
  [45, "-00.5       ", { decDeg: -0.5 }],
  [66, "19.5V ", { magnitude: 19.5, band: "V" }],
  [81, "  ! trailed", { station: "W85" }],
])("from column %i, %j", (column, text, expected) => {
  const read = parseObservations(put(OBSERVATION, column, text));
  expect(read).toMatchObject({ observations: [expected], problems: [] });
});

test.each([
  [33, "16.0625     ", /could be hours or degrees/],
  [33, "03    9.89  ", /Columns 33-44/],
  [45, "-03 11 60.01", /not a declination/],
])("from column %i, %j is a problem", (column, text, message) => {
  expect(parseObservations(put(OBSERVATION, column, text)).problems[0].message).toMatch(message);
});

test.each([
  `<html><body><pre>${OBSERVATION}\n</pre></body></html>`,
  `COD W85\nCOM\n${OBSERVATION}\n----- end -----`,
])("passes over what stands around the records in %j", (text) => {
  expect(parseObservations(text)).toMatchObject({
    observations: [{ station: "W85" }],
    problems: [],
  });
});
