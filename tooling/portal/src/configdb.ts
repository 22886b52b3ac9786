import type { FieldRule, FieldRules, Instrument, Option, Overheads, Telescope } from "@aeon/ocs";
import { catalogue } from "../../../packages/lco/src/facts/instruments.generated.ts";
import { overheads } from "../../../packages/lco/src/facts/overheads.ts";
import { telescopes } from "../../../packages/lco/src/facts/telescopes.ts";

// Aeon's own facts about LCO, in the shape of ConfigDB. So the portal tests our rules, not our facts.

const instruments: Record<string, Instrument> = catalogue.instruments;

/** Codes of the instruments that the stand-in holds. */
export const INSTRUMENTS = Object.keys(instruments);

function cerberusRule({ fields, items, ...limits }: FieldRule): object {
  const schema = items ? cerberusRule(items) : fields && cerberus(fields);
  return { ...limits, schema };
}

function cerberus(rules: FieldRules = {}): object {
  return Object.fromEntries(Object.entries(rules).map(([key, rule]) => [key, cerberusRule(rule)]));
}

function option(code: string, { schedulable = true, rules }: Option): object {
  return { code, name: code, schedulable, validation_schema: cerberus(rules) };
}

function instrumentType(code: string, instrument: Instrument, costs: Overheads): object {
  return {
    code,
    name: code,
    instrument_category: "SPECTRUM" in instrument.types ? "SPECTRA" : "IMAGE",
    observation_front_padding: costs.requestS,
    config_front_padding: costs.configurationS,
    fixed_overhead_per_exposure: costs.perExposureS,
    acquire_exposure_time: costs.acquisitionExposureS,
    default_acceptability_threshold: 90,
    default_configuration_type: instrument.defaultType ?? "",
    allow_self_guiding: true,
    validation_schema: cerberus(instrument.rules),
    configuration_types: Object.entries(instrument.types).map(([name, type]) => ({
      ...option(name, type),
      config_change_overhead: type.overheadS ?? 0,
      force_acquisition_off: type.acquisitionOff ?? false,
      requires_optical_elements: !type.elementsOptional,
    })),
    mode_types: Object.entries(instrument.modes).map(([type, group]) => ({
      type,
      default: group.default ?? "",
      modes: Object.entries(group.options).map(([name, mode]) => ({
        ...option(name, mode),
        overhead: mode.overheadS ?? 0,
      })),
    })),
  };
}

function scienceCamera(code: string, instrument: Instrument, costs: Overheads): object {
  const [pixels_x, pixels_y] = instrument.pixels ?? [2048, 4096];
  return {
    code,
    orientation: instrument.orientationDeg ?? 0,
    camera_type: { pixels_x, pixels_y, pscale: instrument.pixelScaleArcsec ?? 0.25, max_rois: 2 },
    optical_element_groups: Object.entries(instrument.elements).map(([key, elements]) => ({
      type: `${key}s`,
      default: instrument.defaultElements?.[key] ?? "",
      element_change_overhead: costs.elementChangeS,
      optical_elements: elements.map((element) => ({
        code: element,
        name: element,
        schedulable: !instrument.staffElements?.includes(element),
      })),
    })),
  };
}

function mounted(type: string, { site, enclosure, code: telescope }: Telescope): object[] {
  const [instrument, costs] = [instruments[type], overheads[type]];
  if (!instrument || !costs) return [];
  const code = [type, telescope, enclosure, site.code].join("-").toLowerCase();
  // The diagonal of 36 by 48 pixels is 60 pixels, so the scale in arcseconds is the field in arcminutes.
  const guider = { pixels_x: 36, pixels_y: 48, pscale: instrument.guiderFieldArcmin ?? 0 };
  return [
    {
      code,
      state: "SCHEDULABLE",
      instrument_type: instrumentType(type, instrument, costs),
      science_cameras: [scienceCamera(code, instrument, costs)],
      autoguider_camera: { code: `${code}-guider`, camera_type: guider },
    },
  ];
}

function telescopeRecord(telescope: Telescope): object {
  const { site, code } = telescope;
  const [ha_limit_neg, ha_limit_pos] = site.hourAngleLimitsH ?? [-12, 12];
  const aperture = Number(code.slice(0, 3).replace("m", "."));
  return {
    code,
    name: `${aperture} meter`,
    active: true,
    aperture,
    lat: site.latitudeDeg,
    long: site.longitudeDeg,
    horizon: site.horizonDeg ?? 0,
    ha_limit_neg,
    ha_limit_pos,
    zenith_blind_spot: site.zenithBlindSpotDeg ?? 0,
    slew_rate: 0,
    minimum_slew_overhead: 0,
    maximum_slew_overhead: 0,
    instrument_change_overhead: 0,
    instrument_set: telescope.instruments.flatMap((type) => mounted(type, telescope)),
  };
}

const distinct = (values: string[]): string[] => [...new Set(values)];

/** The `results` of ConfigDB's `sites/`. */
export function configdbSites(): object[] {
  return distinct(telescopes.map(({ site }) => site.code)).map((code) => {
    const here = telescopes.filter(({ site }) => site.code === code);
    return {
      code,
      name: code,
      active: true,
      elevation: here[0]?.site.heightM,
      timezone: Math.round((here[0]?.site.longitudeDeg ?? 0) / 15),
      enclosure_set: distinct(here.map(({ enclosure }) => enclosure)).map((enclosure) => ({
        code: enclosure,
        active: true,
        telescope_set: here.filter((one) => one.enclosure === enclosure).map(telescopeRecord),
      })),
    };
  });
}
