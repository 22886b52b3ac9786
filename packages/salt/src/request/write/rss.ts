import type { XmlNode } from "@aeon/core/xml";
import { rssStation, WAVE_PLATE_STEP_DEG } from "../../facts/instruments.ts";
import { RSS_FILTERS } from "../../facts/names.generated.ts";
import type { Attachment } from "../attachments.ts";
import { plateSteps, type Setup } from "../instruments/setup.ts";
import { exposure, leaves, parent, quantity } from "./nodes.ts";
import { ditherNode } from "./salticam.ts";

/** Puts a file into the zip, and gives its path there. */
export type Include = (attachment: Attachment) => string;

const station = (number: number, angleDeg: number): string =>
  number === 0 ? "0_0" : `${number}_${angleDeg.toFixed(2)}`;

const plateStation = (angleDeg: number | undefined): string | undefined =>
  angleDeg === undefined ? undefined : station(angleDeg / WAVE_PLATE_STEP_DEG, angleDeg);

function maskNode(setup: Setup<"RSS">, include: Include): XmlNode | undefined {
  if (setup.mode === "longslit") return parent("PredefinedMask", leaves({ Barcode: setup.slit }));
  if (setup.mode === "ifu") return parent("SMI", leaves({ Barcode: setup.ifu }));
  if (setup.mode !== "mos") return undefined;
  return parent("MOS", parent("SlitMaskFile", leaves({ Path: include(setup.mask) })));
}

function modeNode(setup: Setup<"RSS">): XmlNode {
  if (setup.mode === "imaging") return parent("Imaging");
  const { number, angleDeg } = rssStation(setup.articulationDeg ?? 2 * setup.gratingAngleDeg);
  return parent(
    "Spectroscopy",
    leaves({ Grating: setup.grating }),
    quantity("GratingAngle", setup.gratingAngleDeg, "degrees"),
    leaves({ ArtStation: station(number, angleDeg) }),
  );
}

const detectorNode = (setup: Setup<"RSS">): XmlNode =>
  parent(
    "RssDetector",
    leaves({ DetMode: setup.detectorMode, Iterations: setup.exposureCount }),
    setup.windowHeightArcsec !== undefined &&
      parent("RssDetectorWindow", quantity("Height", setup.windowHeightArcsec, "arcseconds")),
    leaves({ PreShuffle: 0, PostShuffle: 0 }),
    leaves({ PreBinRows: setup.binRows, PreBinCols: setup.binColumns }),
    leaves({ Prepare: true, ExposureType: "Science" }),
    exposure(setup.exposureTimeS),
    leaves({ Gain: setup.gain, ReadoutSpeed: setup.readoutSpeed, DetectorCalculation: "None" }),
  );

export function rssNode(setup: Setup<"RSS">, include: Include): XmlNode {
  const { arc = false, standard = false } = setup.mode === "imaging" ? {} : setup;
  const steps = plateSteps(setup).map(({ halfWaveDeg, quarterWaveDeg }) =>
    parent(
      "PatternStep",
      leaves({ HWStation: plateStation(halfWaveDeg), QWStation: plateStation(quarterWaveDeg) }),
    ),
  );
  const isOwnFilter = RSS_FILTERS.some((filter) => filter === setup.filter);
  return parent(
    "Rss",
    leaves({ Name: setup.name }),
    steps.length > 0 && parent("RssProcedure", parent("WaveplatePattern", steps)),
    parent(
      "RssConfig",
      parent("SlitMask", maskNode(setup, include)),
      parent("Mode", modeNode(setup)),
      leaves({ [isOwnFilter ? "FilterId" : "SalticamFilter"]: setup.filter }),
      steps.length > 0 && parent("Polarimetry", leaves({ BeamsplitterOrientation: "normal" })),
      quantity("FocusPosition", 1000, "microns"),
    ),
    detectorNode(setup),
    leaves({ MinimumSN: 0, Cycles: setup.cycles }),
    ditherNode(setup),
    setup.flat && parent("RssCalibration", parent("RssDefaultCalibrationFlat")),
    arc ? parent("RssCalibration", parent("RssDefaultArc")) : leaves({ UseNoArc: true }),
    standard &&
      parent(
        "RssNonChargedCalibration",
        parent("RssStandard", leaves({ StandardType: "Spectrophotometric" })),
      ),
    leaves({ InCalibration: false }),
  );
}
