import { quote } from "@aeon/core";
import { Found, type Source } from "./source.ts";

/** A station is its number and its angle, such as `36_28.00`, and the two must agree. */
function station(found: Found | undefined, angleOf: (number: number) => string): Found | undefined {
  if (typeof found?.value !== "string") return found;
  if (found.value === "0_0") return new Found(0, found.place);
  const number = Number.parseInt(found.value, 10);
  if (number > 0 && found.value === `${number}_${angleOf(number)}`)
    return found.map(() => angleOf(number));
  const hint =
    number > 0 ? `Station ${number} is written ${number}_${angleOf(number)}.` : "The first is 0_0.";
  const message = `${quote(found.value)} is not one of SALT's stations.`;
  return new Found(undefined, found.place, { code: "station", message, suggestion: hint });
}

const seconds = (source: Source, path = "ExposureTime"): Found => source.quantity(path, "seconds");

function ccd(setup: Source, detector: string): object {
  const dither = setup.one("Dithering");
  return {
    cycles: setup.text("Cycles"),
    exposureCount: setup.text(`${detector}/Iterations`),
    gain: setup.text(`${detector}/Gain`),
    readoutSpeed: setup
      .text(`${detector}/ReadoutSpeed`)
      .map((speed) => (speed === "None" ? undefined : speed)),
    binRows: setup.text(`${detector}/PreBinRows`),
    binColumns: setup.text(`${detector}/PreBinCols`),
    dither: dither?.gives({
      columns: dither.text("HorizontalTileCount"),
      rows: dither.text("VerticalTileCount"),
      steps: dither.text("StepCount"),
      offsetArcsec: dither.quantity("Offset", "arcseconds"),
    }),
  };
}

const salticam = (setup: Source): object => ({
  name: "Salticam",
  exposures: setup
    .all("SalticamProcedure/SalticamFilterArray")
    .map((step) => step.gives({ filter: step.text("Filter"), exposureTimeS: seconds(step) })),
  ...ccd(setup, "SalticamDetector"),
  flat: setup.has("SalticamCalibration/SalticamDefaultCalibrationFlat"),
});

function rssMask(setup: Source): object {
  const mask = setup.one("RssConfig/SlitMask");
  if (mask?.has("MOS")) return { mode: "mos", mask: { file: mask.text("MOS/SlitMaskFile/Path") } };
  if (mask?.has("SMI")) return { mode: "ifu", ifu: mask.text("SMI/Barcode") };
  return { mode: "longslit", slit: setup.text("RssConfig/SlitMask/PredefinedMask/Barcode") };
}

function rss(setup: Source): object | undefined {
  const grating = setup.one("RssConfig/Mode/Spectroscopy");
  const detectorMode = setup.text("RssDetector/DetMode");
  const isSlitless = grating && setup.one("RssConfig/SlitMask")?.element.children.length === 0;
  const isRare = detectorMode.value === "Shuffle" || detectorMode.value === "Drift Scan";
  if (isSlitless || isRare || setup.has("RssConfig/Mode/FabryPerot")) return undefined;
  const plate = (step: Source, name: string) =>
    station(step.optional(name), (n) => (n * 11.25).toFixed(2));
  const pattern = setup.one("RssProcedure/WaveplatePattern");
  const steps = pattern?.all("PatternStep");
  return {
    name: "RSS",
    mode: setup.has("RssConfig/Mode/Imaging")
      ? "imaging"
      : setup.missing("RssConfig/Mode/Spectroscopy or Imaging"),
    ...(grating && {
      ...rssMask(setup),
      grating: grating.text("Grating"),
      gratingAngleDeg: grating.quantity("GratingAngle", "degrees"),
      articulationDeg: station(grating.text("ArtStation"), (n) => (1 + 0.75 * n).toFixed(2)),
      arc: setup.has("RssCalibration/RssDefaultArc") || setup.has("RssCalibration/RssArc"),
      standard: setup.has("RssNonChargedCalibration/RssStandard"),
    }),
    filter: setup.optional("RssConfig/SalticamFilter") ?? setup.text("RssConfig/FilterId"),
    exposureTimeS: seconds(setup, "RssDetector/ExposureTime"),
    polarimetry: pattern?.gives(
      steps?.map((step) => ({
        halfWaveDeg: plate(step, "HWStation"),
        quarterWaveDeg: plate(step, "QWStation"),
      })),
    ),
    detectorMode,
    windowHeightArcsec: setup
      .one("RssDetector/RssDetectorWindow")
      ?.quantity("Height", "arcseconds"),
    ...ccd(setup, "RssDetector"),
    flat: setup.has("RssCalibration/RssDefaultCalibrationFlat"),
  };
}

function hrs(setup: Source): object | undefined {
  const mode = setup.text("HrsConfig/Mode");
  const arm = (name: string) =>
    setup.all(`HrsProcedure/${name}ExposurePattern/ExposureTime`).map((time) => seconds(time, ""));
  if (mode.value === "INT CAL FIBRE") return undefined;
  return {
    name: "HRS",
    mode,
    blueExposureTimesS: arm("Blue"),
    redExposureTimesS: arm("Red"),
    cycles: setup.text("HrsProcedure/Cycles"),
    fibreSeparationArcsec: setup.quantity("HrsConfig/FibreSeparation", "arcseconds"),
  };
}

const fromMilli = (text: string): unknown => (Number.isNaN(+text) ? text : +text / 1000);

const nirwals = (setup: Source): object => ({
  name: "NIRWALS",
  grating: setup.text("NirConfig/Grating"),
  gratingAngleDeg: setup.quantity("NirConfig/GratingAngle", "degrees"),
  articulationDeg: station(setup.text("NirConfig/ArtStation"), (n) => (n / 2).toFixed(1)),
  cameraFilter: setup.text("NirConfig/CameraFilterWheel"),
  bundleSeparationArcsec: setup.text("NirConfig/BundleSeparation"),
  steps: setup.all("NirProcedure/NirDitherPattern/NirDitherStep").map((step) =>
    step.gives({
      exposureTimeS: seconds(step, "Detector/ExposureTime"),
      exposureType: step.text("ExposureType"),
      gain: step.text("Detector/Gain"),
      offsetType: step.optional("OffsetType"),
      offsetXArcsec: step.text("Offset/X").map(fromMilli),
      offsetYArcsec: step.text("Offset/Y").map(fromMilli),
    }),
  ),
  cycles: setup.text("Cycles"),
  flat: setup.has("NirCalibration/NirDefaultCalibrationFlat"),
  arc: setup.has("NirCalibration/NirDefaultArc") || setup.has("NirCalibration/NirArc"),
  standard: setup.has("NirNonChargedCalibration/NirStandard"),
});

const READERS = { Salticam: salticam, Rss: rss, Hrs: hrs, Nir: nirwals, Bvit: () => undefined };

/** The setups of a payload. One that Aeon has no type for, such as BVIT, is undefined. */
export const readSetups = (payload: Source): (Found | undefined)[] =>
  Object.entries(READERS).flatMap(([name, read]) =>
    payload.all(name).map((setup) => {
      const fields = read(setup);
      return fields && setup.gives(fields);
    }),
  );
