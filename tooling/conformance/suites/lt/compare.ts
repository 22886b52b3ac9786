import type { Facts, Sent } from "./recorder.ts";

const FILTER = "/Device/Setup/Filter@type";

/** The peer's faults that show in what it sends, each with the differences that it explains. */
const FAULTS: Record<string, (path: string, ours?: string, theirs?: string) => boolean> = {
  "no History": (path, _, theirs) => path.startsWith("/History") && theirs === undefined,
  "a uid from the clock": (path, ours, theirs) =>
    path === "@uid" && /^rtml:\/\//.test(ours ?? "") && /^aeon_\d+$/.test(theirs ?? ""),
  "a name that may stand for another position": (path, ours, theirs) =>
    path === "/Target@name" && ours?.replace(/_[a-z\d]{6}$/, "") === theirs,
  "filters that nobody asked for": (path, ours) => path === "Schedule" && ours === undefined,
};

/** Numbers may be spelt and rounded otherwise, but a sign must agree even on zero. */
function agree(ours = "", theirs = ""): boolean {
  const isNear = ours !== "" && theirs !== "" && Math.abs(Number(ours) - Number(theirs)) < 5e-4;
  return ours === theirs || (isNear && ours.startsWith("-") === theirs.startsWith("-"));
}

function differences(ours: Facts, theirs: Facts): string[] {
  return Object.keys({ ...ours, ...theirs })
    .filter((path) => !agree(ours[path], theirs[path]))
    .map((path) => {
      const fault = Object.entries(FAULTS).find(([, explains]) =>
        explains(path, ours[path], theirs[path]),
      );
      return fault?.[0] ?? `${path} is ${ours[path]}, not ${theirs[path]}`;
    });
}

export const isPeersFault = (difference: string): boolean => difference in FAULTS;

/** Each difference between two calls, named for the peer's fault where one explains it. */
export function compare(ours: Sent, theirs: Sent): string[] {
  const match = (schedule: Facts, among: Facts[]): Facts | undefined =>
    among.find((one) => one[FILTER] === schedule[FILTER]);
  const unasked = theirs.schedules.filter((one) => !match(one, ours.schedules));
  const isExtra = ours.schedules.length > 0;
  return [
    ...differences(ours.head, theirs.head),
    ...ours.schedules.flatMap((one) => differences(one, match(one, theirs.schedules) ?? {})),
    ...unasked.flatMap((one) =>
      differences({}, isExtra && one[FILTER] ? { Schedule: one[FILTER] } : one),
    ),
  ];
}
