/** Where a band lies, and what turns its usual magnitudes into AB ones. Both are round figures. */
export interface Band {
  wavelengthNm: number;
  toAb: number;
}

const band = (wavelengthNm: number, toAb = 0): Band => ({ wavelengthNm, toAb });

/** Johnson and Cousins, Sloan, Pan-STARRS, Gaia, TESS, ATLAS and GOTO. */
export const BANDS: ReadonlyMap<string, Band> = new Map(
  Object.entries({
    U: band(360, 0.79),
    B: band(438, -0.09),
    V: band(545, 0.02),
    R: band(641, 0.21),
    I: band(798, 0.45),
    u: band(355),
    g: band(477),
    r: band(623),
    i: band(763),
    z: band(870),
    Y: band(1000),
    w: band(620),
    G: band(622, 0.11),
    T: band(780, 0.4),
    cyan: band(533),
    orange: band(679),
    L: band(540),
    Clear: band(600),
  }),
);
