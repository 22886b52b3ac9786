import { InputError, quote } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import type { SkyTarget, TargetListLayout } from "@aeon/sky";
import { displayName } from "../../io/read.ts";
import { withNamesResolved } from "./list-names.ts";
import { refreshOption } from "./names.ts";

/** Of problems, and of warnings. The rest are only counted. */
const MOST_SHOWN = 20;

/** The options of every command that reads a list of targets. */
export const listOptions = {
  columns: {
    type: "text",
    placeholder: "ROLE=COLUMN,…",
    summary: "of a list, by label or number: name=TOI,ra=2,dec=3",
  },
  frame: {
    type: "text",
    placeholder: "NAME",
    summary: "of a list that declares none: ICRS, B1950, J1975 or galactic",
  },
  raUnit: {
    type: "text",
    placeholder: "UNIT",
    summary: "of a list's decimal RA",
    choices: ["deg", "hours"],
  },
  encoding: {
    type: "text",
    placeholder: "NAME",
    summary: "of a list that is not Unicode, such as windows-1251",
  },
  resolve: { type: "flag", summary: "look up the names of a list that have no coordinates" },
  ...refreshOption,
} as const;

type ListChoice = OptionValues<typeof listOptions> & { takesMagnitudes?: boolean };

/** A label may hold a comma, so only one before `role=` divides. */
function parseColumns(text: string): Record<string, string> {
  const pairs = text.split(/,(?=\s*\w+\s*=)/).map((pair) => {
    const [, role, column = ""] = /^\s*(\w+)\s*=(.*)$/.exec(pair) ?? [];
    if (role) return [role.toLowerCase(), column.trim()];
    throw new InputError(`--columns ${quote(text)} is not of the form name=Object,ra=2,dec=3.`);
  });
  return Object.fromEntries(pairs);
}

/** Names bad rows as they come, goes on with the rest, and makes the command end in failure. */
export async function* readList(
  file: string,
  { columns, frame, raUnit, encoding, resolve, refresh, takesMagnitudes }: ListChoice,
  context: CommandContext,
  onLayout?: (layout: TargetListLayout) => void,
): AsyncGenerator<SkyTarget[]> {
  const { readTargetBatches } = await import("@aeon/sky");
  const name = displayName(file);
  let [good, bad, leftOut] = [0, 0, 0];
  const given = readTargetBatches(context.readChunks(file), {
    columns: columns === undefined ? undefined : parseColumns(columns),
    frame,
    raUnit,
    encoding,
    takesNames: resolve,
    takesMagnitudes,
    onLayout,
    onWarning(message) {
      // Warnings about single lines may be a flood, which must not hide one about the whole list.
      if (!message.startsWith("Line ") || ++leftOut <= MOST_SHOWN)
        context.warn(`${name}: ${message}`);
    },
  });
  const batches = resolve ? withNamesResolved(given, refresh, context) : given;
  const hint = resolve ? "" : " To look up names that have no coordinates, give --resolve.";
  try {
    for await (const rows of batches) {
      const targets: SkyTarget[] = [];
      for (const { target } of rows) if (target) targets.push(target);
      good += targets.length;
      yield targets;
      for (const { line, target, problem } of rows) {
        if (target || ++bad > MOST_SHOWN) continue;
        context.setExitCode(2);
        context.note(`${name}, line ${line}: ${problem}`);
      }
    }
  } catch (error) {
    // A failure of the file system has a cause, and names the file already.
    throw error instanceof InputError && !error.cause
      ? new InputError(`${name}: ${error.message}${/^No header/.test(error.message) ? hint : ""}`)
      : error;
  }
  if (leftOut > MOST_SHOWN) context.warn(`${name}: So were ${leftOut - MOST_SHOWN} more lines.`);
  if (good + bad === 0) throw new InputError(`${name} holds no target.`);
  if (good === 0) {
    throw new InputError(
      `${name} holds no target that can be read. If the wrong columns were taken, give --columns name=…,ra=…,dec=….${hint}`,
    );
  }
  const shown = bad > MOST_SHOWN ? ` The first ${MOST_SHOWN} are named above.` : "";
  const fate = `could not be read, and ${bad === 1 ? "is" : "are"} left out`;
  if (bad > 0) context.note(`aeon: ${bad} of ${good + bad} rows ${fate}.${shown}`);
}
