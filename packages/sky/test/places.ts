import type { SiderealTarget, Site } from "@aeon/core";

export const place = (
  latitudeDeg: number,
  longitudeDeg: number,
  rest: Partial<Site> = {},
): Site => ({
  code: "here",
  latitudeDeg,
  longitudeDeg,
  heightM: 0,
  ...rest,
});

export const star = (raDeg: number, decDeg: number, name = "star"): SiderealTarget => ({
  kind: "sidereal",
  name,
  raDeg,
  decDeg,
});

export const tololo = place(-30.167, -70.805, { heightM: 2198 });
