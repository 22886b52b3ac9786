import type { XmlNode } from "@aeon/core/xml";
import { ditherSteps, type Setup } from "../instruments/setup.ts";
import { exposure, leaves, parent, quantity } from "./nodes.ts";

export const ditherNode = (setup: Setup<"RSS" | "Salticam">): XmlNode | undefined =>
  setup.dither &&
  parent(
    "Dithering",
    leaves({
      HorizontalTileCount: setup.dither.columns,
      VerticalTileCount: setup.dither.rows,
      StepCount: ditherSteps(setup),
    }),
    quantity("Offset", setup.dither.offsetArcsec, "arcseconds"),
  );

export const salticamNode = (setup: Setup<"Salticam">): XmlNode =>
  parent(
    "Salticam",
    leaves({ Name: setup.name, Cycles: setup.cycles }),
    parent(
      "SalticamProcedure",
      setup.exposures.map(({ filter, exposureTimeS }) =>
        parent("SalticamFilterArray", leaves({ Filter: filter }), exposure(exposureTimeS)),
      ),
    ),
    parent(
      "SalticamDetector",
      leaves({
        DetMode: "Normal",
        PreBinRows: setup.binRows,
        PreBinCols: setup.binColumns,
        ExposureType: "Science",
        Gain: setup.gain,
        ReadoutSpeed: setup.readoutSpeed,
        Iterations: setup.exposureCount,
      }),
    ),
    leaves({ MinimumSN: 0 }),
    ditherNode(setup),
    leaves({ InCalibration: false }),
    setup.flat && parent("SalticamCalibration", parent("SalticamDefaultCalibrationFlat")),
  );
