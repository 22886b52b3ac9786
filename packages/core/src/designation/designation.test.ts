import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, packDesignation, parseDesignation, unpackDesignation } from "../index.ts";

const vectors = (file: string) =>
  referenceText(`neofixer/${file}`)
    .split("\n")
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split("\t"));

describe.skipIf(!hasReference)("reference vectors", () => {
  test("the MPC's own, both ways", () => {
    const pairs = vectors("designations-mpc.tsv");
    expect(pairs).toHaveLength(53);
    for (const [packed, unpacked] of pairs) {
      expect(parseDesignation(packed)).toMatchObject({ packed, unpacked });
      expect(parseDesignation(unpacked)).toMatchObject({ packed, unpacked });
    }
  });

  test("Project Pluto's, in twelve columns", () => {
    const rows = vectors("designations-lunar.tsv");
    expect(rows).toHaveLength(71);
    for (const [columns, written, kind, direction] of rows) {
      const read = parseDesignation(columns);
      const [name, provisional] = written.replace(/[()]/g, "").split(" = ");
      expect(read.kind.split("-").sort(), columns).toEqual(kind.split(" ").sort());
      if (direction !== "pack") expect(read.unpacked).toBe(name);
      if (provisional) expect(read.provisional).toBe(provisional);
      if (direction !== "unpack" && written !== "9496058") {
        expect(packDesignation(written)).toBe(columns.trim());
      }
    }
  });
});

test.each([
  ["73P", "0073P", "73P"],
  ["73p-bc", "0073P     bc", "73P-BC"],
  ["0323P      b", "0323P      b", "323P-B"],
  ["0323P b", "0323P      b", "323P-B"],
  ["P/2004 A1", "PK04A010", "P/2004 A1"],
  ["J94P01b", "J94P01b", "1994 P1-B"],
  ["1P/Halley", "0001P", "1P"],
  ["73P/Schwassmann-Wachmann", "0073P", "73P"],
  ["73P/Schwassmann-Wachmann 3-B", "0073P      b", "73P-B"],
  ["C/1995 O1 (Hale-Bopp)", "CJ95O010", "C/1995 O1"],
  ["C/2023A3", "CK23A030", "C/2023 A3"],
  [" 2004  mn4 ", "K04M04N", "2004 MN4"],
  ["2004MN4", "K04M04N", "2004 MN4"],
  ["2004_MN4", "K04M04N", "2004 MN4"],
  ["A904 OA", "J04O00A", "A904 OA"],
  ["1904 OA", "J04O00A", "A904 OA"],
  ["(99942) Apophis", "99942", "99942"],
  ["433 Eros (A898 PA)", "00433", "433"],
  ["85 Io", "00085", "85"],
  [1, "00001", "1"],
  ["jupiter 13", "J013S", "Jupiter XIII"],
])("%j is %j and %j", (given, packed, unpacked) => {
  expect([packDesignation(given), unpackDesignation(given)]).toEqual([packed, unpacked]);
});

test.each(["A11Ey4K", "P12Rb3K", "C34UMY1", "xkos383", "or02469", "1762B11", "2024ab1"])(
  "the NEOCP name %s is left as it is",
  (name) => {
    expect(parseDesignation(name)).toEqual({ kind: "temporary", packed: name, unpacked: name });
  },
);

test.each([
  ...["2024 A-A", "2024 IA", "2024 AI", "2024 ZA", "2024 AA0", "1999 AA620", "2026 CM591673"],
  ...["", "0", "00000", "15396336", "0P", "~AZ", "P/2004 A1-BC", "Jupiter IIII", "Venus I"],
  ...["a&b=c", "K04M04N\n433", "x".repeat(81), 1.5, -3],
])("%j is refused", (text) => {
  expect(() => parseDesignation(text)).toThrow(InputError);
});

test("every number and provisional designation survives packing", () => {
  const provisional = fc
    .tuple(
      fc.integer({ min: 2000, max: 2061 }),
      fc.constantFrom(..."ABCDEFGHJKLMNOPQRSTUVWXY"),
      fc.constantFrom(..."ABCDEFGHJKLMNOPQRSTUVWXYZ"),
      fc.oneof(fc.nat(700), fc.nat(591_672)),
    )
    .map(([year, half, letter, cycle]) => `${year} ${half}${letter}${cycle || ""}`);
  const number = fc.oneof(fc.nat(700_000), fc.nat(15_396_334)).map((value) => `${value + 1}`);
  fc.assert(
    fc.property(fc.oneof(provisional, number), (text) => {
      expect(packDesignation(text)).toHaveLength(text.includes(" ") ? 7 : 5);
      expect(unpackDesignation(packDesignation(text))).toBe(text);
    }),
  );
});

test("any text is refused, or gives a packed form that packs to itself", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0129 ACJKPS_~/-()ab"), maxLength: 12 });
  fc.assert(
    fc.property(text, (given) => {
      let packed: string;
      try {
        packed = packDesignation(given);
      } catch (error) {
        return error instanceof InputError;
      }
      return packDesignation(packed) === packed;
    }),
    { numRuns: 2000 },
  );
});
