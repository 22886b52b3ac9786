import { quote } from "@aeon/core";
import { SCHEMA_VERSION } from "../../facts/instruments.ts";
import { readSetups } from "./setups.ts";
import { Found, type Source } from "./source.ts";
import { readTarget } from "./target.ts";

const REPEATERS = ["SubBlock", "SubBlock/SubSubBlock"];
const NIR_DETECTOR = "Nir/NirProcedure/NirDitherPattern/NirDitherStep/Detector";
const POINTING = "SubBlock/SubSubBlock/Pointing";
const OBSERVATION = `${POINTING}/Observation`;

/** The file is sent as it is, so `now` and the other forms that Aeon reads will not do. */
function time(found: Found | undefined): Found | undefined {
  const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
  if (!found || found.fault || DATE_TIME.test(String(found.value))) return found;
  const message = `${quote(found.value ?? "")} is not a time as XML has them: 2027-03-01T18:00:00Z.`;
  return new Found(undefined, found.place, { code: "time", message });
}

function acquisitionOf(observation: Source): object {
  const image =
    "Acquisition/TelescopeConfig/PayloadConfig/Salticam/SalticamProcedure/SalticamFilterArray";
  const angle = observation.one("TelescopeConfig/OnSkyPositionAngle");
  const star = observation.one("Acquisition/ReferenceStar");
  return {
    filter: observation.one(image)?.text("Filter"),
    exposureTimeS: observation.one(image)?.quantity("ExposureTime", "seconds"),
    positionAngleDeg: angle?.has("UseParallacticAngle") ? "parallactic" : angle?.text("Value"),
    fixedAngle: /^(true|1)$/.test(String(angle?.optional("Fixed")?.value)),
    referenceStar: star?.gives({ ra: star.text("RightAscension"), dec: star.text("Declination") }),
    focusedImage: observation.has("Acquisition/IncludeFocusedImage"),
  };
}

const chartsOf = (observation: Source): Found[] =>
  [
    ...observation.all("Acquisition/FindingChart"),
    ...observation.all("Acquisition/Target/FindingChart"),
  ].map((chart) =>
    chart.gives({
      file: chart.optional("Path"),
      // A chart that is written into the file needs nothing more, just as one at an address.
      url: chart.has("Content") ? "data:" : chart.optional("URL"),
      imageServer: chart.optional("ImageServer"),
    }),
  );

function versionFault(block: Source): Found["fault"] {
  const version = block.element.attributes.SchemaVersion;
  const message = `<Block> has no attribute SchemaVersion="${SCHEMA_VERSION}".`;
  return version === undefined ? { code: "required", message } : undefined;
}

/** The science setups of observations, each with how often it is run. */
const runsOf = (observations: Source[]) =>
  observations
    .flatMap((observation) => observation.all("TelescopeConfig"))
    .flatMap((config) =>
      config
        .all("PayloadConfig")
        .filter((payload) => !/Calibration|Acquisition/.test(String(payload.text("Type").value)))
        .flatMap(readSetups)
        .map((setup) => ({ setup, iterations: config.optional("Iterations") })),
    );

/** Reads a block into a request's fields. What those cannot hold is named to `skip`. */
export function readBlock(block: Source, targets: Source[], skip: (what: string) => void): Found {
  // A pointing is what has to fit one track.
  const [pointing, ...laterPointings] = block.all(POINTING);
  const observations = pointing?.all("Observation") ?? [];
  const [observation, ...later] = observations;
  if (!observation) return block.missing(OBSERVATION);
  const reference = observation.optional("Acquisition/TargetRef")?.value;
  const targetSource =
    observation.one("Acquisition/Target") ??
    targets.find(({ element }) => reference !== undefined && element.attributes.id === reference);
  const target = targetSource && readTarget(targetSource);
  const runs = runsOf(observations);
  const known = runs.filter(({ setup }) => setup);
  const [instrument, ...laterSetups] = known.map(({ setup }) => setup);
  const repeats = REPEATERS.flatMap((path) => block.all(`${path}/Iterations`));
  const detectorRepeats = ["Hrs/HrsBlueDetector", "Hrs/HrsRedDetector", NIR_DETECTOR].flatMap(
    (path) => observation.all(`TelescopeConfig/PayloadConfig/${path}/Iterations`),
  );
  const isSeveral = ({ element }: Source): boolean => +element.text > 1;

  const version = block.element.attributes.SchemaVersion ?? SCHEMA_VERSION;
  if (version !== SCHEMA_VERSION)
    skip(`what version ${version} has changed from ${SCHEMA_VERSION}`);
  if (!target && (targetSource || reference))
    skip("its target, which has no J2000 coordinates here");
  if (known.length < runs.length) skip("a setup that Aeon has no type for, and its time");
  if (later.length > 0) skip("the targets and windows of the observations after its first");
  if (laterPointings.length > 0 || repeats.some(isSeveral))
    skip("the pointings after its first, and their time");
  if (detectorRepeats.some(isSeveral)) skip("the time of its detectors' iterations");
  if (observation.has("PhaseConstraint")) skip("its phase constraints");

  const fields = {
    name: block.text("Name"),
    code: block.text("BlockCode"),
    comments: block.optional("Comments"),
    priority: block.text("Priority"),
    ranking: block.text("Ranking"),
    visits: block.text("Visits"),
    maxVisits: block.optional("MaxVisits"),
    waitDays: block.one("Wait")?.quantity("", "days"),
    pool: block.optional("InPool/PoolName"),
    expires: time(block.optional("ExpiryDate")),
    notification: observation.text("PipelineConfig/Notification"),
    target: targetSource || reference ? target : observation.missing("Acquisition/Target"),
    conditions: {
      transparency: block.text("Transparency"),
      maxLunarPhasePercent: block.quantity("MaximumLunarPhase", "%"),
      minMoonDeg: block.quantity("MinimumLunarAngularDistance", "degrees"),
      maxSeeingArcsec: block.quantity("SeeingConstraint/Maximum", "arcseconds"),
    },
    windows: observation
      .all("TimeRestriction")
      .map((one) =>
        one.gives({ start: time(one.text("TimeStart")), end: time(one.text("TimeEnd")) }),
      ),
    acquisition: acquisitionOf(observation),
    finderCharts: chartsOf(observation),
    instrument:
      observation.has("TelescopeConfig") && !observation.has("TelescopeConfig/PayloadConfig")
        ? observation.missing("TelescopeConfig/PayloadConfig")
        : instrument,
    laterSetups,
    iterations: known.map(({ iterations }) => iterations),
  };
  return block.gives(fields, versionFault(block));
}
