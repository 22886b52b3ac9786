/** The two templates with which an instrument is most simply used. */
export interface Setup {
  acquisition: string;
  science: string;
  /** The science template's keywords, as far as they are known. */
  keywords?: { filter?: string; time?: string; count?: string };
}

const IMAGER = { filter: "INS.FILT1.NAME", time: "DET.WIN1.UIT1", count: "SEQ.NEXPO" };

/** From ESO's manuals and from programs that write OBs. docs/facilities/eso.md names each source. */
export const SETUPS: Readonly<Record<string, Setup>> = {
  EFOSC2: {
    acquisition: "EFOSC_img_acq_MoveToPixel",
    science: "EFOSC_img_obs_Image",
    keywords: IMAGER,
  },
  ESPRESSO: {
    acquisition: "ESPRESSO_singleHR_acq_obj",
    science: "ESPRESSO_singleHR_obs",
    keywords: { time: "DET1.UIT1", count: "SEQ.NO" },
  },
  FEROS: {
    acquisition: "FEROS_ech_acq",
    science: "FEROS_ech_obs_objsky",
    keywords: { time: "DET1.WIN1.UIT1", count: "SEQ.NEXPO" },
  },
  FORS2: { acquisition: "FORS2_img_acq", science: "FORS2_img_obs_crsplit", keywords: IMAGER },
  GRAVITY: { acquisition: "GRAVITY_single_acq", science: "GRAVITY_single_obs_exp" },
  HAWKI: {
    acquisition: "HAWKI_img_acq_Preset",
    science: "HAWKI_img_obs_AutoJitter",
    keywords: { filter: "INS.FILT.NAME" },
  },
  MUSE: { acquisition: "MUSE_wfm-noao_acq_preset", science: "MUSE_wfm-noao_obs_genericoffset" },
  PIONIER: { acquisition: "PIONIER_acq", science: "PIONIER_obs_science" },
  UVES: { acquisition: "UVES_blue_acq_slit", science: "UVES_blue_obs_exp" },
  XSHOOTER: { acquisition: "XSHOOTER_slt_acq", science: "XSHOOTER_slt_obs_Stare" },
};
