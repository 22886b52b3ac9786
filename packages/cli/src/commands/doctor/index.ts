import { tableOf } from "@aeon/core";
import { type CommandContext, defineCommand, type Result } from "@aeon/core/cli";
import { version } from "../../../package.json";
import { findPlugins } from "../../plugins/find.ts";
import { findHomeOf, loadHomeOf } from "../../plugins/load.ts";
import { type Finding, fault, warning } from "./finding.ts";
import { redactMessage } from "./redact.ts";
import { describeCredentials, describeFacts, describeSettings } from "./setup.ts";
import { tryRead } from "./try-read.ts";

interface Diagnosis {
  id: string;
  /** True when no finding is an error, so also where nothing could be tried. */
  ok: boolean;
  findings: Finding[];
}

const isFault = ({ severity }: Finding): boolean => severity === "error";

async function examine(id: string, context: CommandContext): Promise<Finding[]> {
  const { env, now } = context;
  // Node warns of a leak when many calls listen to one signal.
  const signal = AbortSignal.any([context.signal]);
  try {
    const { probes, facilities = {} } = await loadHomeOf(id, context);
    const probe = probes?.[id];
    const patient = { id, env, probe: probe ?? {}, siblings: Object.keys(facilities) };
    return [
      ...describeSettings(patient),
      ...describeCredentials(patient),
      ...(probe?.cautions ?? []).map((caution) => warning("caution", caution)),
      ...describeFacts(patient.probe, now),
      ...(probe
        ? await tryRead(patient, signal)
        : [warning("no-probe", "Nothing was tried: its plugin declares no probe.")]),
    ];
  } catch (error) {
    signal.throwIfAborted();
    // One broken plugin must not hide the others.
    return [fault("setup", redactMessage(error instanceof Error ? error.message : "", env))];
  }
}

function asText({ id, ok, findings }: Diagnosis): string {
  const isUntried = findings.some(({ code }) => code === "not-tried" || code === "no-probe");
  const lines = findings.map(({ severity, message }) =>
    severity === "info" ? message : `${severity}: ${message}`,
  );
  return [`${id}: ${ok ? (isUntried ? "not tried" : "ok") : "FAILED"}`, ...lines].join("\n  ");
}

function present(diagnoses: Diagnosis[]): Result {
  const heading = `aeon ${version}, Node ${process.versions.node}, ${process.platform} ${process.arch}`;
  const rows = diagnoses.flatMap(({ id, ok, findings }) =>
    findings.map((finding) => ({ id, ok, ...finding })),
  );
  return {
    json: diagnoses,
    table: tableOf(rows, ["id", "ok", "severity", "code", "message"]),
    text: [heading, ...diagnoses.map(asText)].join("\n\n"),
  };
}

export const doctor = defineCommand({
  name: "doctor",
  summary: "Show each facility's settings, and try its service with one harmless read",
  arguments: {
    id: { summary: "default: every installed facility", optional: true, variadic: true },
  },
  async run({ id: given }, context) {
    const named = given.map((id) => id.toLowerCase());
    for (const id of named) findHomeOf(id, context);
    const ids = named.length
      ? named
      : findPlugins(context.env).flatMap(({ facilities }) => Object.keys(facilities));
    const diagnoses = await Promise.all(
      [...new Set(ids)].map(async (id) => {
        const findings = await examine(id, context);
        return { id, ok: !findings.some(isFault), findings };
      }),
    );
    for (const { code } of diagnoses.flatMap(({ findings }) => findings).filter(isFault)) {
      context.setExitCode(code === "setup" ? 2 : 3);
    }
    await context.print(present(diagnoses));
  },
});
