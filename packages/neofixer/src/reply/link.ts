import { InputError, type QueryParameters, type Reply } from "@aeon/core";
import { SERVICE } from "../facts/service.ts";
import type { Observations } from "./astrometry/observation.ts";
import { type EphemerisEntry, readEphemeris } from "./ephem.ts";
import { parseObs80 } from "./obs80/parse.ts";
import { type Orbit, readOrbits } from "./orbit.ts";
import { textOf } from "./rpc.ts";
import { type ListedTarget, readTargets } from "./targets.ts";
import { parseUncertainty, type UncertaintyMap } from "./uncert.ts";

const METHODS = ["targets", "orbit", "ephem", "obs", "uncert"] as const;

/** What an "API Link" led to. `text` is an ephemeris for people, or another format of `obs`. */
export type LinkResult =
  | { kind: "targets"; value: ListedTarget[] }
  | { kind: "orbits"; value: Orbit[] }
  | { kind: "ephem"; value: EphemerisEntry[] }
  | { kind: "obs"; value: Observations }
  | { kind: "uncert"; value: UncertaintyMap }
  | { kind: "text"; value: string };

/** The call that an "API Link" stands for. */
export interface Link {
  method: (typeof METHODS)[number];
  query: QueryParameters;
  /** Its `object`, for messages. */
  object: string | null;
  format: string | null;
}

/**
 * Takes the method and the parameters of a link, and nothing else: the call goes to the client's own
 * API root. No message repeats the link, which may hold a key.
 */
export function parseLink(link: string): Link {
  const text = link
    .trim()
    .replace(/^["'<]|["'>]$/g, "")
    .replaceAll("&amp;", "&");
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const name = url?.pathname.split("/").findLast(Boolean);
  const method = METHODS.find((known) => known === name);
  if (!url || !method) {
    throw new InputError(
      name === "report"
        ? "A link to report would change something and show your key, so it is not followed. Call report."
        : `That is not an API Link of NEOfixer. One looks like https://neofixerapi.arizona.edu/targets/?site=I52, with one of: ${METHODS.join(", ")}.`,
      { service: SERVICE },
    );
  }
  const { searchParams } = url;
  searchParams.delete("key");
  const keys = [...new Set(searchParams.keys())];
  return {
    method,
    query: Object.fromEntries(keys.map((key) => [key, searchParams.getAll(key)])),
    object: searchParams.get("object"),
    format: searchParams.get("format"),
  };
}

export function readLinked({ method, object, format }: Link, reply: Reply): LinkResult {
  if (method === "targets") return { kind: "targets", value: readTargets(reply) };
  if (method === "orbit") return { kind: "orbits", value: readOrbits(reply, object) };
  if (method === "ephem" && format !== "text") {
    return { kind: "ephem", value: readEphemeris(reply, object) };
  }
  const text = textOf(reply, object);
  if (method === "uncert") return { kind: "uncert", value: parseUncertainty(text) };
  return format ? { kind: "text", value: text } : { kind: "obs", value: parseObs80(text) };
}
