import type { Overheads } from "@aeon/ocs";

// From ConfigDB as of 2022-01. Instruments that came later borrow from their nearest relative.

const imager: Overheads = {
  requestS: 90,
  configurationS: 16,
  perExposureS: 1,
  elementChangeS: 2,
  acquisitionExposureS: 0,
};
const goodman: Overheads = {
  requestS: 180,
  configurationS: 16,
  perExposureS: 5,
  elementChangeS: 0,
  acquisitionExposureS: 0,
};
const goodmanImager: Overheads = { ...goodman, perExposureS: 1, elementChangeS: 5 };

export const overheads: Record<string, Overheads> = {
  "0M4-SCICAM-QHY600": { ...imager, estimate: true },
  "0M4-SCICAM-SBIG": imager,
  "1M0-SCICAM-SINISTRO": imager,
  "1M0-NRES-SCICAM": {
    requestS: 180,
    configurationS: 16,
    perExposureS: 2,
    elementChangeS: 0,
    acquisitionExposureS: 10,
  },
  "2M0-FLOYDS-SCICAM": {
    requestS: 120,
    configurationS: 16,
    perExposureS: 0.5,
    elementChangeS: 0,
    acquisitionExposureS: 30,
  },
  "2M0-SCICAM-MUSCAT": {
    requestS: 180,
    configurationS: 30,
    perExposureS: 0,
    elementChangeS: 0,
    acquisitionExposureS: 0,
  },
  SOAR_GHTS_BLUECAM: goodman,
  SOAR_GHTS_REDCAM: goodman,
  SOAR_GHTS_BLUECAM_IMAGER: goodmanImager,
  SOAR_GHTS_REDCAM_IMAGER: goodmanImager,
  SOAR_TRIPLESPEC: { ...goodman, estimate: true },
  BLANCO_DECAM: { ...goodmanImager, estimate: true },
  BLANCO_NEWFIRM: { ...goodmanImager, estimate: true },
};
