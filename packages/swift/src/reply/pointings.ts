import { readObsId } from "../facts/obs-id.ts";
import type { SpacecraftTime } from "../facts/time.ts";
import type { Fields } from "./fields.ts";

/** Where and how the instruments look. Angles are J2000. */
export interface InstrumentSetup {
  /** The target's name. */
  targetName: string | null;
  /** Swift's number for the target. */
  targetId: number | null;
  /** Right ascension, in degrees. */
  raDeg: number | null;
  /** Declination, in degrees. */
  decDeg: number | null;
  /** The spacecraft's roll angle, in degrees. */
  rollDeg: number | null;
  /** Such as `PC` or `WT`. */
  xrtMode: string | null;
  /** Such as `0x30ed`. */
  uvotMode: string | null;
  /** The BAT's mode. */
  batMode: string | null;
}

/** One entry of a timeline. */
export interface Pointing extends InstrumentSetup {
  /** When it starts. */
  start: SpacecraftTime | null;
  /** When it ends. */
  end: SpacecraftTime | null;
  /** In a plan, the slew counts too. */
  exposureS: number | null;
  /** The observation's id, such as `00035000007`. */
  obsId: string | null;
  /** The number of the observation among those of its target. */
  segment: number | null;
  /** The figure of merit, which decides what may interrupt it. */
  merit: number | null;
  /** The service's own fields. */
  detail: Record<string, unknown>;
}

/** One stay on a target, as flown. It starts with the slew, and exposes from `settle`. */
export interface Snapshot extends Pointing {
  /** When the slew ended. */
  settle: SpacecraftTime | null;
  /** Time spent slewing to the target, in seconds. */
  slewS: number | null;
  /** Where the object is, which the pointing misses by a little. */
  objectRaDeg: number | null;
  /** The object's own declination, in degrees. */
  objectDecDeg: number | null;
}

/** The snapshots that share an observation id. */
export interface Observation {
  /** The observation's id, such as `00035000007`. */
  obsId: string | null;
  /** The target's name. */
  targetName: string | null;
  /** When it starts. */
  start: SpacecraftTime | null;
  /** When it ends. */
  end: SpacecraftTime | null;
  /** Time on the target, in seconds. */
  exposureS: number;
  /** Time spent slewing to the target, in seconds. */
  slewS: number;
  /** The stays on the target. */
  snapshots: Snapshot[];
}

function secondsBetween(from: SpacecraftTime | null, to: SpacecraftTime | null): number | null {
  return from && to && Math.round((to.metS - from.metS) * 1e6) / 1e6;
}

export function readSetup(entry: Fields): InstrumentSetup {
  return {
    targetName: entry.text("target_name", "targname"),
    targetId: entry.number("target_id", "targetid"),
    raDeg: entry.number("ra"),
    decDeg: entry.number("dec"),
    rollDeg: entry.number("roll"),
    xrtMode: entry.xrtMode("xrt_mode", "xrt"),
    uvotMode: entry.hexMode("uvot_mode", "uvot"),
    batMode: entry.hexMode("bat_mode", "bat"),
  };
}

export function readPointing(entry: Fields): Pointing {
  const setup = readSetup(entry);
  const [start, end] = [entry.spacecraft("begin"), entry.spacecraft("end")];
  const parts = { targetId: setup.targetId, segment: entry.number("segment", "seg") };
  const id = readObsId(parts) ?? entry.obsId("obs_id", "obsnum");
  return {
    start,
    end,
    exposureS: secondsBetween(start, end),
    obsId: id?.obsId ?? null,
    ...setup,
    targetId: id?.targetId ?? parts.targetId,
    segment: id?.segment ?? parts.segment,
    merit: entry.number("fom"),
    detail: entry.all,
  };
}

export function readSnapshot(entry: Fields): Snapshot {
  const { detail, ...pointing } = readPointing(entry);
  const settle = entry.spacecraft("settle");
  return {
    ...pointing,
    settle,
    exposureS: secondsBetween(settle, pointing.end),
    slewS: secondsBetween(pointing.start, settle),
    objectRaDeg: entry.number("ra_object", "ra_point"),
    objectDecDeg: entry.number("dec_object", "dec_point"),
    detail,
  };
}

function summarize(obsId: string | null, snapshots: Snapshot[]): Observation {
  const inOrder = (key: "start" | "end"): SpacecraftTime[] =>
    snapshots.flatMap((snapshot) => snapshot[key] ?? []).sort((a, b) => a.metS - b.metS);
  const total = (key: "exposureS" | "slewS"): number =>
    snapshots.reduce((sum, snapshot) => sum + (snapshot[key] ?? 0), 0);
  return {
    obsId,
    targetName: snapshots[0]?.targetName ?? null,
    start: inOrder("start").at(0) ?? null,
    end: inOrder("end").at(-1) ?? null,
    exposureS: total("exposureS"),
    slewS: total("slewS"),
    snapshots,
  };
}

/**
 * Gathers snapshots by observation id, which is how the archives hold their data.
 * @example
 * ```ts
 * import { groupSnapshots, swift } from "@aeon/swift";
 *
 * const { entries } = await swift().asFlown({ targetIds: [35000] });
 * for (const { obsId, exposureS } of groupSnapshots(entries)) console.log(obsId, exposureS);
 * ```
 */
export function groupSnapshots(snapshots: Iterable<Snapshot>): Observation[] {
  const groups = new Map<string | null, Snapshot[]>();
  for (const snapshot of snapshots) {
    const group = groups.get(snapshot.obsId) ?? [];
    group.push(snapshot);
    groups.set(snapshot.obsId, group);
  }
  return Array.from(groups, ([obsId, group]) => summarize(obsId, group));
}
