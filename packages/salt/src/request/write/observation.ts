import { formatTime } from "@aeon/core";
import { resolveWindow } from "@aeon/core/requests";
import type { XmlNode } from "@aeon/core/xml";
import type { Setup } from "../instruments/setup.ts";
import type { CheckedBlock } from "../schema.ts";
import { hrsNode } from "./hrs.ts";
import { nirwalsNode } from "./nirwals.ts";
import { leaves, parent } from "./nodes.ts";
import { type Include, rssNode } from "./rss.ts";
import { salticamNode } from "./salticam.ts";
import { targetNode } from "./target.ts";

function setupNode(setup: Setup, include: Include): XmlNode {
  if (setup.name === "RSS") return rssNode(setup, include);
  if (setup.name === "HRS") return hrsNode(setup);
  return setup.name === "NIRWALS" ? nirwalsNode(setup) : salticamNode(setup);
}

const telescopeConfig = (
  type: "Acquisition" | "Science",
  setup: XmlNode,
  angle?: XmlNode,
): XmlNode =>
  parent(
    "TelescopeConfig",
    leaves({ Name: type, Iterations: 1 }),
    angle,
    parent(
      "PayloadConfig",
      leaves({ Name: type, Type: type, GuideMethod: type === "Science" ? "Default" : "None" }),
      leaves({ PellicleConfig: false, WaitOnOtherInstrument: true }),
      setup,
    ),
  );

function angleNode({
  positionAngleDeg,
  fixedAngle,
}: CheckedBlock["acquisition"]): XmlNode | undefined {
  if (positionAngleDeg === undefined) return undefined;
  return parent(
    "OnSkyPositionAngle",
    positionAngleDeg === "parallactic"
      ? parent("UseParallacticAngle")
      : leaves({ Value: positionAngleDeg, Units: "degrees", Fixed: fixedAngle }),
  );
}

function acquisitionNode(block: CheckedBlock, include: Include): XmlNode {
  const { filter, exposureTimeS, referenceStar: star, focusedImage } = block.acquisition;
  const image = salticamNode({
    name: "Salticam",
    exposures: [{ filter, exposureTimeS }],
    exposureCount: 1,
    cycles: 1,
    gain: "Bright",
    readoutSpeed: "Fast",
    binRows: 2,
    binColumns: 2,
    flat: false,
  });
  const charts = block.finderCharts.map(({ file, base64, url, imageServer }) =>
    parent(
      "FindingChart",
      leaves({ Path: file && include({ file, base64 }), URL: url, ImageServer: imageServer }),
    ),
  );
  return parent(
    "Acquisition",
    leaves({ Name: "Acquisition" }),
    targetNode(block.target),
    telescopeConfig("Acquisition", image),
    charts,
    // These two are text to SALT, in which a small number must not have an exponent.
    star &&
      parent(
        "ReferenceStar",
        leaves({
          RightAscension: star.ra.toFixed(8),
          Declination: star.dec.toFixed(8),
          Equinox: 2000,
        }),
      ),
    focusedImage && parent("IncludeFocusedImage"),
  );
}

export function observationNode(block: CheckedBlock, now: Date, include: Include): XmlNode {
  const restrictions = block.windows
    .map((window) => resolveWindow(window, now))
    .map(({ start, end }) => leaves({ TimeStart: formatTime(start), TimeEnd: formatTime(end) }));
  return parent(
    "Observation",
    leaves({ Name: "Observation" }),
    acquisitionNode(block, include),
    telescopeConfig("Science", setupNode(block.instrument, include), angleNode(block.acquisition)),
    restrictions.map((times) => parent("TimeRestriction", times)),
    parent(
      "PipelineConfig",
      leaves({ Notification: block.notification, ReductionDocumentationFormat: "HTML" }),
    ),
  );
}
