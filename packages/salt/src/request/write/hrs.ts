import type { XmlNode } from "@aeon/core/xml";
import type { Setup } from "../instruments/setup.ts";
import { exposure, leaves, parent, quantity } from "./nodes.ts";

const DETECTOR = {
  Iterations: 1,
  ReadoutSpeed: "Slow",
  NumberOfAmplifiers: 1,
  PreBinRows: 1,
  PreBinCols: 1,
  PreShuffle: 0,
  PostShuffle: 0,
};

export const hrsNode = (setup: Setup<"HRS">): XmlNode =>
  parent(
    "Hrs",
    leaves({ Name: setup.name }),
    parent(
      "HrsConfig",
      leaves({
        Mode: setup.mode,
        ExposureType: "Science",
        IodineCellPosition: setup.mode === "HIGH STABILITY" ? "ThAr" : "OUT",
        TargetLocation: "Star",
      }),
      quantity("FibreSeparation", setup.fibreSeparationArcsec, "arcseconds"),
      leaves({ UseThArWithIodineCell: true }),
    ),
    parent(
      "HrsProcedure",
      leaves({ Cycles: setup.cycles }),
      parent("BlueExposurePattern", setup.blueExposureTimesS.map(exposure)),
      parent("RedExposurePattern", setup.redExposureTimesS.map(exposure)),
    ),
    parent("HrsBlueDetector", leaves(DETECTOR)),
    parent("HrsRedDetector", leaves(DETECTOR)),
  );
