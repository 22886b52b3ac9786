import type { XmlNode } from "@aeon/core/xml";
import { NIRWALS_FRAME_S } from "../../facts/instruments.ts";
import type { Setup } from "../instruments/setup.ts";
import { exposure, leaves, parent, quantity } from "./nodes.ts";

const milliarcsec = (arcsec: number): number => Number((arcsec * 1000).toFixed(6));
/** So that a whole number of frames is not rounded down to one less. */
const ROUNDING = 1e-9;

const stepNode = (step: Setup<"NIRWALS">["steps"][number]): XmlNode =>
  parent(
    "NirDitherStep",
    parent(
      "Offset",
      leaves({ X: milliarcsec(step.offsetXArcsec), Y: milliarcsec(step.offsetYArcsec) }),
    ),
    leaves({ OffsetType: step.offsetType }),
    parent(
      "Detector",
      exposure(step.exposureTimeS),
      leaves({ Iterations: 1, Gain: step.gain, Sampling: "Up-the-Ramp Group", Reads: 1, Ramps: 1 }),
      leaves({ Groups: Math.max(1, Math.floor(step.exposureTimeS / NIRWALS_FRAME_S + ROUNDING)) }),
    ),
    leaves({ ExposureType: step.exposureType }),
  );

export function nirwalsNode(setup: Setup<"NIRWALS">): XmlNode {
  const station = Math.round(2 * (setup.articulationDeg ?? 2 * setup.gratingAngleDeg));
  return parent(
    "Nir",
    leaves({ Name: setup.name, Cycles: setup.cycles }),
    parent(
      "NirProcedure",
      leaves({ ProcedureType: "Normal" }),
      parent("NirDitherPattern", setup.steps.map(stepNode)),
    ),
    parent(
      "NirConfig",
      leaves({ FilterId: "EMPTY", CameraFilterWheel: setup.cameraFilter, Grating: setup.grating }),
      quantity("GratingAngle", setup.gratingAngleDeg, "degrees"),
      leaves({
        ArtStation: station === 0 ? "0_0" : `${station}_${(station / 2).toFixed(1)}`,
        BundleSeparation: setup.bundleSeparationArcsec,
      }),
    ),
    setup.flat && parent("NirCalibration", parent("NirDefaultCalibrationFlat")),
    setup.arc && parent("NirCalibration", parent("NirDefaultArc")),
    setup.standard &&
      parent(
        "NirNonChargedCalibration",
        parent("NirStandard", leaves({ StandardType: "Spectrophotometric" })),
      ),
    leaves({ InCalibration: false }),
  );
}
