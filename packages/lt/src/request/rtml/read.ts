import { type Issue, type Path, quote } from "@aeon/core";
import type { Place, XmlElement } from "@aeon/core/xml";
import { CONDITIONS, type Conditions, readConditions } from "./conditions.ts";
import { Cursor, Notes } from "./cursor.ts";
import { readDevice, readExposure } from "./device.ts";
import { readTarget, type TargetFields, UNNAMED } from "./target.ts";

/** An RTML document, read as the server would read it. */
export interface Reading {
  /** The request, as far as it could be read. Its fields have not been checked. */
  value: object;
  /** What is wrong with the document as such. */
  issues: Issue[];
  /** The place of one of those issues, or of a field of the request. */
  locate(path: Path): Place;
}

function checkHeading(root: Cursor): void {
  const { prefix, attributes } = root.element;
  if (prefix) {
    const suggestion = 'Declare the namespace as xmlns="…", and drop the prefixes.';
    root.error(
      "prefix",
      `The server does not know ${prefix}:RTML: it compares names as written.`,
      suggestion,
    );
  }
  root.text("version");
  root.text("uid");
  const mode = root.text("mode");
  if (mode && mode !== "request" && mode !== "inquiry") {
    const message = `The mode is ${quote(attributes.mode)}, so this is not a request for observations.`;
    root.error("mode", message, 'A request has mode="request".');
  }
}

function readProposal(root: Cursor): string | undefined {
  const project = root.require("Project")?.holds("proposal");
  project?.require("Contact")?.require("Username")?.text();
  return project?.text("ProjectID");
}

function checkAlike(schedules: Cursor[], [first, ...later]: Conditions[]): void {
  for (const [index, { compared }] of later.entries()) {
    const schedule = schedules[index + 1];
    for (const name of CONDITIONS) {
      if (JSON.stringify(compared[name]) === JSON.stringify(first?.compared[name])) continue;
      (schedule?.all(name).at(-1) ?? schedule)?.error(
        "constraint-mismatch",
        `The ${name} of Schedule ${index + 2} is not that of the first; it must be equal in all.`,
        "Make them equal, or make separate requests.",
      );
    }
  }
}

/** The server keeps a name's first position, even within one document. */
function namesakeGuard(): (element: Cursor, fields: TargetFields) => void {
  const firsts = new Map<string, TargetFields["target"]>();
  return (element, { target }) => {
    const first = firsts.get(target.name) ?? target;
    firsts.set(target.name, first);
    const apartDeg = Math.hypot(
      Number(first.ra) - Number(target.ra),
      Number(first.dec) - Number(target.dec),
    );
    if (target.name === UNNAMED || !(apartDeg > 0.1 / 3600)) return;
    const message = `${quote(target.name)} had another position above, and the server would observe that one.`;
    element.error("target-name-reused", message, "Give each position a name of its own.");
  };
}

function readObservations(root: Cursor, schedules: Cursor[]): object[] {
  const hasSchema = Object.keys(root.element.attributes).some((key) =>
    key.endsWith(":schemaLocation"),
  );
  const [usualDevice, usualTarget] = [root.child("Device"), root.child("Target")];
  const guard = namesakeGuard();
  return schedules.map((schedule, index) => {
    const path = ["observations", index];
    schedule
      .holds(...path)
      .expects(
        ["Device", "Exposure", "Target", ...CONDITIONS],
        ["Observation", "Scoring", "Telescope"],
      );
    const device = schedule.child("Device") ?? usualDevice ?? schedule.require("Device");
    const target = schedule.child("Target") ?? usualTarget ?? schedule.require("Target");
    const exposure = schedule.require("Exposure");
    const setup = device && readDevice(device, path);
    const pointing = target && readTarget(target, [...path, "target"]);
    if (pointing) guard(target, pointing);
    const exposures =
      exposure && readExposure(exposure, path, { instrument: setup?.instrument, hasSchema });
    return { target: {}, ...setup, ...exposures, ...pointing };
  });
}

/** Each Schedule repeats the constraints, and may share a Device and a Target. Once is enough to tell. */
function distinct(issues: Issue[]): Issue[] {
  const seen = new Set<string>();
  return issues.filter(({ severity, message, path }) => {
    const key = JSON.stringify([message, severity === "error" && path]);
    return !seen.has(key) && seen.add(key);
  });
}

export function readRtml(element: XmlElement): Reading {
  const notes = new Notes();
  const root = new Cursor(element, ["RTML"], notes).holds();
  checkHeading(root);
  let value = {};
  if (!element.prefix) {
    root.expects(
      ["Project", "Schedule", "Device", "Target"],
      ["History", "RespondTo", "Telescope", "Scoring"],
    );
    const schedules = root.all("Schedule");
    if (schedules.length === 0) root.require("Schedule");
    const conditions = schedules.map((schedule, index) => readConditions(schedule, index === 0));
    checkAlike(schedules, conditions);
    const observations = readObservations(root, schedules);
    value = {
      proposal: readProposal(root),
      ...conditions[0]?.fields,
      ...(schedules.length > 0 && { observations }),
    };
  }
  return {
    // The round trip drops the fields that have no value.
    value: JSON.parse(JSON.stringify(value)),
    issues: distinct(notes.issues),
    locate: (path) => notes.locate(path),
  };
}
