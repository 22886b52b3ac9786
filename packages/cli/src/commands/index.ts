import type { Command } from "@aeon/core/cli";
import { cancel } from "./cancel.ts";
import { check } from "./check.ts";
import { doctor } from "./doctor/index.ts";
import { facilities } from "./facilities.ts";
import { init } from "./init/index.ts";
import { schema } from "./request-files.ts";
import { skyCommands } from "./sky/index.ts";
import { status } from "./status.ts";
import { submit } from "./submit.ts";

/** The verbs that facilities share, in the order of help. */
export const sharedCommands: readonly Command[] = [
  check,
  submit,
  status,
  cancel,
  init,
  schema,
  ...skyCommands,
  facilities,
  doctor,
];
