/** The effective wavelength of each filter of GMOS in nanometres, as Gemini's own software lists it. */
export const FILTER_WAVELENGTHS_NM: Readonly<Record<string, number>> = {
  ...{ U_PRIME: 350, G_PRIME: 475, R_PRIME: 630, I_PRIME: 780, Z_PRIME: 925 },
  ...{ Z: 876, Y: 1010, RI: 700, CA_T: 860, DS920: 920 },
  ...{ GG455: 680, OG515: 710, RG610: 750, RG780: 850 },
  ...{ HA: 656, HA_C: 662, SII: 672, OIII: 499, OIIIC: 514 },
  ...{ OVI: 684, OVIC: 679, HE_II: 468, HE_IIC: 478 },
  ...{ G_PRIME_GG455: 506, G_PRIME_OG515: 536, R_PRIME_RG610: 657 },
  ...{ I_PRIME_RG780: 819, I_PRIME_CA_T: 815, Z_PRIME_CA_T: 890 },
};
