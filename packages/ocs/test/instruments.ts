import type { Catalogue, FieldRules } from "../src/index.ts";

const parameters = (fields: FieldRules): FieldRules => ({ extra_params: { type: "dict", fields } });
const ofExposures = (fields: FieldRules): FieldRules => ({
  instrument_configs: { type: "list", items: { type: "dict", fields: parameters(fields) } },
});
const defocus = (most: number) =>
  ofExposures({ defocus: { type: "number", min: -most, max: most } });
const binned = (by: number): FieldRules => {
  const bin = { type: "integer", allowed: [by], default: by } as const;
  return {
    extra_params: { type: "dict", default: {}, required: true, fields: { bin_x: bin, bin_y: bin } },
  };
};

const free = { overheadS: 0 };
const closed = { ...free, acquisitionOff: true, elementsOptional: true };
const imaging = { EXPOSE: free, REPEAT_EXPOSE: free, BIAS: closed, SCRIPT: closed };
const acquisition = { default: "OFF", options: { OFF: free } };
const guiding = { default: "ON", options: { OFF: free, ON: free } };

/** Four made-up instruments, which between them meet every rule. */
export const catalogue: Catalogue = {
  date: "2026-08-05",
  instruments: {
    IMAGER: {
      telescopeClass: "1m0",
      defaultType: "EXPOSE",
      types: imaging,
      modes: {
        acquisition,
        guiding,
        readout: {
          default: "full_frame",
          options: {
            central_2k_2x2: { overheadS: 9, rules: binned(2) },
            full_frame: { overheadS: 28, rules: binned(1) },
          },
        },
      },
      elements: { filter: ["B", "V", "rp"] },
      rules: defocus(5),
      pixels: [4096, 4096],
      pixelScaleArcsec: 0.389,
    },
    WIDE_FIELD: {
      telescopeClass: "0m4",
      types: imaging,
      modes: {
        acquisition,
        guiding,
        readout: {
          default: "central30x30",
          options: {
            central30x30: { overheadS: 4 },
            full_frame: { overheadS: 9, rules: { exposure_count: { max: 50 } } },
          },
        },
      },
      elements: { filter: ["Astrodon-Exo", "B", "H-Alpha", "opaque", "rp"] },
      staffElements: ["opaque"],
      rules: { ...parameters({ sub_exposure_time: { type: "number", min: 15 } }), ...defocus(0.5) },
      pixels: [9576, 6388],
    },
    SPECTROGRAPH: {
      telescopeClass: "2m0",
      types: { SPECTRUM: free, ARC: { overheadS: 100, acquisitionOff: true } },
      modes: {
        acquisition: {
          default: "WCS",
          options: {
            BRIGHTEST: {
              overheadS: 90,
              rules: parameters({ acquire_radius: { type: "float", required: true } }),
            },
            WCS: { overheadS: 90 },
          },
        },
        guiding,
        readout: { default: "default", options: { default: { overheadS: 25, rules: binned(1) } } },
        rotator: {
          default: "VFLOAT",
          options: {
            SKY: { ...free, rules: parameters({ rotator_angle: { type: "float" } }) },
            VFLOAT: free,
          },
        },
      },
      elements: { slit: ["slit_1.6as", "slit_2.0as"] },
      rules: defocus(5),
    },
    INFRARED: {
      telescopeClass: "4m0",
      types: { EXPOSE: free },
      modes: { acquisition, guiding, readout: { options: { fowler1: {}, fowler2: {} } } },
      elements: { filter: ["JX"] },
      rules: ofExposures({
        coadds: { type: "integer", default: 1 },
        sequence_repeats: { type: "integer", default: 1 },
      }),
    },
  },
};
