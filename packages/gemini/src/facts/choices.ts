// The values of GPP's enumerations that a request may use, as of `FACTS_DATE`.

export const NORTH_GRATINGS = [
  "B1200_G5301",
  "R831_G5302",
  "R600_G5304",
  "B480_G5309",
  "R400_G5310",
  "R150_G5308",
] as const;

export const SOUTH_GRATINGS = [
  "B1200_G5321",
  "R831_G5322",
  "R600_G5324",
  "B480_G5327",
  "R400_G5325",
  "R150_G5326",
] as const;

export const NORTH_FILTERS = [
  "G_PRIME",
  "R_PRIME",
  "I_PRIME",
  "Z_PRIME",
  "Z",
  "Y",
  "RI",
  "GG455",
  "OG515",
  "RG610",
  "CA_T",
  "HA",
  "HA_C",
  "DS920",
  "SII",
  "OIII",
  "OIIIC",
  "OVI",
  "OVIC",
  "HE_II",
  "HE_IIC",
  "G_PRIME_GG455",
  "G_PRIME_OG515",
  "R_PRIME_RG610",
  "I_PRIME_CA_T",
  "Z_PRIME_CA_T",
] as const;

export const SOUTH_FILTERS = [
  "U_PRIME",
  "G_PRIME",
  "R_PRIME",
  "I_PRIME",
  "Z_PRIME",
  "Z",
  "Y",
  "GG455",
  "OG515",
  "RG610",
  "RG780",
  "CA_T",
  "G_PRIME_GG455",
  "G_PRIME_OG515",
  "R_PRIME_RG610",
  "I_PRIME_RG780",
  "I_PRIME_CA_T",
  "Z_PRIME_CA_T",
  "HA",
  "SII",
  "HA_C",
  "OIII",
  "OIIIC",
  "OVI",
  "OVIC",
  "HE_II",
  "HE_IIC",
] as const;

export const LONG_SLITS = [
  "LONG_SLIT_0_25",
  "LONG_SLIT_0_50",
  "LONG_SLIT_0_75",
  "LONG_SLIT_1_00",
  "LONG_SLIT_1_50",
  "LONG_SLIT_2_00",
  "LONG_SLIT_5_00",
] as const;

export const BINNINGS = ["ONE", "TWO", "FOUR"] as const;

export const REGIONS = [
  "FULL_FRAME",
  "CCD2",
  "CENTRAL_SPECTRUM",
  "CENTRAL_STAMP",
  "CUSTOM",
] as const;

export const BANDS = [
  "SLOAN_U",
  "SLOAN_G",
  "SLOAN_R",
  "SLOAN_I",
  "SLOAN_Z",
  "U",
  "B",
  "V",
  "R",
  "I",
  "Y",
  "J",
  "H",
  "K",
  "L",
  "M",
  "N",
  "Q",
  "AP",
  "GAIA",
  "GAIA_BP",
  "GAIA_RP",
] as const;

export const BRIGHTNESS_UNITS = [
  "VEGA_MAGNITUDE",
  "AB_MAGNITUDE",
  "JANSKY",
  "W_PER_M_SQUARED_PER_UM",
  "ERG_PER_S_PER_CM_SQUARED_PER_A",
  "ERG_PER_S_PER_CM_SQUARED_PER_HZ",
] as const;

export const IMAGE_QUALITIES = [
  "POINT_THREE",
  "POINT_FOUR",
  "POINT_SIX",
  "POINT_EIGHT",
  "ONE_POINT_ZERO",
  "ONE_POINT_TWO",
  "ONE_POINT_FIVE",
  "TWO_POINT_ZERO",
] as const;

export const CLOUD_EXTINCTIONS = [
  "ZERO",
  "POINT_ONE",
  "POINT_THREE",
  "POINT_FIVE",
  "ONE_POINT_ZERO",
  "TWO_POINT_ZERO",
  "THREE_POINT_ZERO",
] as const;

export const ANGLE_MODES = [
  "UNBOUNDED",
  "FIXED",
  "ALLOW_FLIP",
  "AVERAGE_PARALLACTIC",
  "PARALLACTIC_OVERRIDE",
] as const;
