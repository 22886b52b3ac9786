import { expectTypeOf, test } from "vitest";
import { horizons } from "./index.ts";

const query = { COMMAND: 499, TLIST: ["now"] };

test("the names in a row follow the query's units, time scale and parts", async () => {
  const [plain] = (await horizons().vectors(query)).rows;
  expectTypeOf(plain?.rangeRateKmS).toEqualTypeOf<number | undefined>();
  expectTypeOf(plain?.time).toBeUnknown();

  const options = { OUT_UNITS: "AU-D", TIME_TYPE: "UT", VEC_TABLE: 1 } as const;
  const [row] = (await horizons().vectors({ ...query, ...options })).rows;
  expectTypeOf(row?.xAu).toEqualTypeOf<number | undefined>();
  expectTypeOf(row?.time).toEqualTypeOf<Date | undefined>();
  expectTypeOf(row?.xKm).toBeUnknown();
  expectTypeOf(row?.vxAuDay).toBeUnknown();
});

test("quantities go by name or number", () => {
  horizons().observer({ ...query, QUANTITIES: [1] });
  // @ts-expect-error: no such quantity
  horizons().observer({ ...query, QUANTITIES: ["colour"] });
});
