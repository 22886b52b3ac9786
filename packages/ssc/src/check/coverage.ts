import { formatTime, type Issue, nearestName, type Path, quote, type TimeWindow } from "@aeon/core";
import { error, warning } from "../facts/issues.ts";
import type { Observatory } from "../reply/lists.ts";
import type { Draft } from "../request/kinds.ts";

import { MOST_ITEMS } from "../request/parts.ts";

/** A satellite's id, and where a request has it. */
export interface Mention {
  id: string;
  path: Path;
}

export function satellitesOf({
  satellites = [],
  Satellites = [],
  Conditions = [],
}: Draft): Mention[] {
  return [
    ...satellites.map((id, index) => ({ id, path: ["satellites", index] })),
    ...Satellites.map((one, index) => ({ id: one?.Id, path: ["Satellites", index, "Id"] })),
    ...Conditions.flatMap((condition, at) =>
      (condition && "Satellite" in condition ? (condition.Satellite ?? []) : []).map(
        (one, index) => ({ id: one?.Id, path: ["Conditions", at, "Satellite", index, "Id"] }),
      ),
    ),
  ].flatMap(({ id, path }) => (id ? [{ id, path }] : []));
}

function unknownSatellite({ id, path }: Mention, observatories: readonly Observatory[]): Issue {
  const named = observatories.find(({ name }) => name.toLowerCase() === id.toLowerCase());
  const nearest =
    named?.id ??
    nearestName(
      id,
      observatories.map((known) => known.id),
    );
  const suggestion = nearest ? `Did you mean ${quote(nearest)}?` : "See the list of observatories.";
  return error("unknown-satellite", path, `There is no satellite ${quote(id)}.`, suggestion);
}

/** Unknown satellites, and times that known ones lack. That is an error if nothing would be left. */
export function* checkCoverage(
  mentions: readonly Mention[],
  span: TimeWindow | undefined,
  observatories: readonly Observatory[],
): Iterable<Issue> {
  // No real request has so many, and a guess at each of their ids would be slow.
  if (mentions.length > MOST_ITEMS) return;
  const find = ({ id }: Mention): Observatory[] =>
    observatories.filter(
      (one) => one.id === id || one.resourceId === id || one.groupIds.includes(id),
    );
  const misses = ({ start, end }: Observatory): boolean =>
    Boolean(span && ((start && span.end < start) || (end && span.start > end)));
  const nothingLeft = mentions.flatMap(find).every(misses);

  for (const mention of mentions) {
    const matches = find(mention);
    if (matches.length === 0) yield unknownSatellite(mention, observatories);
    for (const observatory of matches) {
      const { id, start, end } = observatory;
      if (!span || !start || !end || (span.start >= start && span.end <= end)) continue;
      const covered = `${id} has positions from ${formatTime(start)} to ${formatTime(end)}`;
      yield (nothingLeft ? error : warning)(
        "coverage",
        mention.path,
        `${covered}, which leaves out ${misses(observatory) ? "all" : "a part"} of the span.`,
        "Ask for times within that.",
      );
    }
  }
}
