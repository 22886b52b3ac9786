export const SERVICE = "sesame";

/** The main host in Strasbourg, then the mirror at the CfA. */
export const MIRRORS = [
  "https://cds.unistra.fr/cgi-bin/nph-sesame",
  "https://vizier.cfa.harvard.edu/viz-bin/nph-sesame",
] as const;

/** The databases behind Sesame, best first. Sesame knows each by its initial. */
export const DATABASES = ["SIMBAD", "NED", "VizieR"] as const;

/** One of the databases behind Sesame. */
export type SesameDatabase = (typeof DATABASES)[number];

/** SIMBAD's codes for galaxies, their nuclei and their groups, which have no motion to measure. */
export const EXTRAGALACTIC_TYPES: ReadonlySet<string> = new Set(
  [
    "G G? LSB bCG SBG H2G EmG rG GiP GiG GiC BiC IG PaG GrG Gr? CGG ClG C?G SCG SC? PCG LeG",
    "AGN AG? SyG Sy1 Sy2 LIN QSO Q? Bla Bz? BLL BL? LeQ gLS",
  ].flatMap((codes) => codes.split(" ")),
);
