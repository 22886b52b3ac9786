import { formatTime, parseTime } from "@aeon/core";
import { writeXml, type XmlNode } from "@aeon/core/xml";
import { SCHEMA_VERSION } from "../../facts/instruments.ts";
import type { Attachment } from "../attachments.ts";
import type { CheckedBlock } from "../schema.ts";
import { leaves, parent, quantity } from "./nodes.ts";
import { observationNode } from "./observation.ts";
import type { Include } from "./rss.ts";

/** What SALT's own tools write, as nobody minds good seeing. */
const LEAST_SEEING_ARCSEC = 0.1;

const once = (name: string, inner: XmlNode): XmlNode =>
  parent(name, leaves({ Name: name, Iterations: 1 }), inner);

function blockNode(block: CheckedBlock, now: Date, include: Include): XmlNode {
  const { transparency, maxLunarPhasePercent, minMoonDeg, maxSeeingArcsec } = block.conditions;
  const pointing = parent(
    "Pointing",
    leaves({ Name: "Pointing" }),
    observationNode(block, now, include),
  );
  const node = parent(
    "Block",
    leaves({ Name: block.name, BlockCode: block.code, Visits: block.visits }),
    quantity("Wait", block.waitDays, "days"),
    leaves({ Comments: block.comments, Priority: block.priority, Ranking: block.ranking }),
    block.pool && parent("InPool", leaves({ PoolName: block.pool })),
    leaves({ BlockType: "Science", Charged: true, Transparency: transparency }),
    quantity("MaximumLunarPhase", maxLunarPhasePercent, "%"),
    quantity("MinimumLunarAngularDistance", minMoonDeg, "degrees"),
    parent(
      "SeeingConstraint",
      quantity("Maximum", maxSeeingArcsec, "arcseconds"),
      quantity("Minimum", Math.min(LEAST_SEEING_ARCSEC, maxSeeingArcsec), "arcseconds"),
    ),
    leaves({
      MaxVisits: block.maxVisits,
      ExpiryDate:
        block.expires === undefined ? undefined : formatTime(parseTime(block.expires, now)),
    }),
    once("SubBlock", once("SubSubBlock", pointing)),
  );
  return { ...node, attributes: { SchemaVersion: SCHEMA_VERSION, notForObserving: false } };
}

/** Writes a Blocks.xml of blocks that have their codes, and names the files that go with it. */
export function writeBlocks(
  semester: string,
  blocks: readonly CheckedBlock[],
  now: Date,
): { xml: string; files: Attachment[] } {
  const files: Attachment[] = [];
  // The user's own names could clash, or lead out of the folder, so only their endings are kept.
  const include: Include = ({ file, base64 }) => {
    const path = `Included/${crypto.randomUUID()}${/\.\w+$/.exec(file)?.[0].toLowerCase() ?? ""}`;
    files.push({ file: path, base64 });
    return path;
  };
  const [Year, Semester] = semester.split("-");
  const nodes = blocks.map((block) => blockNode(block, now, include));
  const root = parent("BlockSubmission", leaves({ Year, Semester }), nodes);
  return { xml: writeXml(root, { indent: "  " }), files };
}
