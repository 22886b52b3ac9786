import { type Issue, nearestName, quote } from "@aeon/core";
import { FILTER_OF_THE_DAY } from "../facts/modes.ts";
import type { ProtocolVersion } from "../facts/service.ts";
import { parseUtc } from "../request/input.ts";
import { exposureOf } from "../request/too/exposure.ts";
import type { ParsedRequest } from "../request/too/request.ts";

type Key = keyof ParsedRequest;

/** What the rules between fields go by. */
export interface Subject {
  /** The fields that could be read. */
  request: Partial<ParsedRequest>;
  /** Whether a field was given. One that cannot be read has its own issue already. */
  has(key: Key): boolean;
  version: ProtocolVersion;
  now: Date;
}

type Rule = (subject: Subject) => Iterable<Issue>;

const USUAL_DETECTORS = [
  ...["Swift/BAT", "Fermi/LAT", "Fermi/GBM", "INTEGRAL", "MAXI", "IPN"],
  ...["IceCube", "LVC", "ANTARES", "ZTF", "ASAS-SN"],
];

const finding =
  (severity: Issue["severity"]) =>
  (code: string, key: Key | null, message: string, suggestion?: string): Issue => ({
    severity,
    code,
    path: key ? [key] : [],
    message,
    ...(suggestion && { suggestion }),
  });
const error = finding("error");
const warning = finding("warning");

function missing({ has }: Subject, code: string, who: string, keys: Key[]): Issue[] {
  return keys.filter((key) => !has(key)).map((key) => error(code, key, `${who} needs ${key}.`));
}

/** The rule of a switch: on, it needs some fields; off, those and others have no effect. */
const switched = (flag: "proposal" | "tiling", who: string, needs: Key[], uses: Key[] = []): Rule =>
  function* (subject) {
    const { request, has } = subject;
    if (request[flag]) return yield* missing(subject, flag, who, needs);
    const idle = [...needs, ...uses].find(has);
    if (idle) {
      const message = `${idle} has no effect while ${flag} is not true.`;
      yield warning(`${flag}-off`, idle, message, `Set ${flag} to true, or leave ${idle} out.`);
    }
  };

function* brightness({ has }: Subject): Iterable<Issue> {
  const inOtherBand = has("xrt_countrate") || has("bat_countrate") || has("other_brightness");
  if (has("opt_mag") !== has("opt_filt")) {
    const [given, lacking]: [Key, Key] = has("opt_mag")
      ? ["opt_mag", "opt_filt"]
      : ["opt_filt", "opt_mag"];
    const message = `${given} counts as a brightness only with ${lacking}.`;
    yield (inOtherBand ? warning : error)("brightness", lacking, message, `Add ${lacking}.`);
  } else if (!inOtherBand && !has("opt_mag")) {
    const ways = "Give opt_mag with opt_filt, xrt_countrate, bat_countrate or other_brightness.";
    yield error("brightness", null, "The request says nothing of the target's brightness.", ways);
  }
}

function* exposure({ request, has }: Subject): Iterable<Issue> {
  if (!has("exposure") && !has("exp_time_per_visit")) {
    const ways = "Give the total in seconds, or exp_time_per_visit.";
    yield error("required", "exposure", "exposure is missing.", ways);
  }
  const { exposure: askedS, num_of_visits: visits } = request;
  const split = exposureOf(request);
  if (!split || askedS === undefined || askedS === split.totalS) return;
  const sum = `${visits} × ${split.perVisitS} s is ${split.totalS} s`;
  if (request.exp_time_per_visit !== undefined) {
    const message = `exposure is ${askedS} s, but num_of_visits × exp_time_per_visit, ${sum}.`;
    yield error("exposure-total", "exposure", message, "Make them agree, or leave one out.");
  } else if (split.perVisitS === 0) {
    yield error("exposure-total", "exposure", `${askedS} s is too little for ${visits} visits.`);
  } else if (!has("exp_time_per_visit")) {
    const message = `${askedS} s does not divide into whole seconds: ${sum}, which is what is sent.`;
    yield warning("exposure-rounded", "exposure", message);
  }
}

function* monitoring(subject: Subject): Iterable<Issue> {
  const { num_of_visits: visits, obs_n: kind } = subject.request;
  if (visits === undefined) return;
  if (visits > 1)
    yield* missing(subject, "monitoring", `A series of ${visits} visits`, ["monitoring_freq"]);
  if (kind && (kind === "single") !== (visits === 1)) {
    const message = `obs_n is ${quote(kind)}, but num_of_visits is ${visits}.`;
    yield error("monitoring", "obs_n", message, "Leave obs_n out.");
  }
}

function* burst(subject: Subject): Iterable<Issue> {
  const { target_type: type, grb_detector: detector, grb_triggertime: time } = subject.request;
  if (type === "GRB") yield* missing(subject, "grb", "A GRB", ["grb_triggertime", "grb_detector"]);
  else if (type?.toUpperCase() === "GRB") {
    yield warning(
      "grb-type",
      "target_type",
      `${quote(type)} is not taken for a GRB.`,
      'Write "GRB".',
    );
  }
  if (time && parseUtc(time, subject.now) > subject.now) {
    yield warning("grb-future", "grb_triggertime", "The trigger time lies in the future.");
  }
  if (detector && !USUAL_DETECTORS.includes(detector)) {
    const nearest = nearestName(detector, USUAL_DETECTORS);
    const hint = nearest
      ? `Did you mean ${quote(nearest)}?`
      : `Usual: ${USUAL_DETECTORS.join(", ")}.`;
    yield warning(
      "grb-detector",
      "grb_detector",
      `${quote(detector)} is an unusual detector.`,
      hint,
    );
  }
}

function* modes({ request, has, version }: Subject): Iterable<Issue> {
  const { uvot_mode: uvot, xrt_mode: xrt } = request;
  if (uvot && uvot !== FILTER_OF_THE_DAY && !has("uvot_just")) {
    const ways = `Say why, or use ${FILTER_OF_THE_DAY}, the filter of the day.`;
    yield error(
      "uvot-justification",
      "uvot_just",
      `UVOT mode ${quote(uvot)} needs uvot_just.`,
      ways,
    );
  }
  if (xrt && !["PC", "WT", "Auto"].includes(xrt)) {
    yield warning("xrt-mode", "xrt_mode", `${xrt} is not a usual XRT mode.`, "Use PC, WT or Auto.");
  }
  if (request.slew_in_place && version === "2") {
    const ways = "Ask for it in uvot_just, or use version 1.2.";
    yield error(
      "protocol",
      "slew_in_place",
      "Version 2 of the protocol has no slew_in_place.",
      ways,
    );
  }
}

function* standing({ request }: Subject): Iterable<Issue> {
  const ended = "The Swift mission ended in October 2026, so no request can be carried out.";
  yield warning("mission-ended", null, ended);
  for (const flag of ["debug", "validate_only"] as const) {
    if (request[flag]) yield warning("not-filed", flag, `With ${flag}, the request is not filed.`);
  }
}

const RULES: Rule[] = [
  standing,
  brightness,
  exposure,
  monitoring,
  switched(
    "tiling",
    "Tiling",
    ["tiling_justification"],
    ["number_of_tiles", "exposure_time_per_tile"],
  ),
  switched("proposal", "A GI program", ["proposal_id", "proposal_pi", "proposal_trigger_just"]),
  burst,
  modes,
];

/** What is wrong between the fields of a request. */
export function applyRules(subject: Subject): Issue[] {
  return RULES.flatMap((rule) => [...rule(subject)]);
}
