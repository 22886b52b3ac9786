import { join } from "node:path";
import { runSuites } from "@aeon/harness";

await runSuites(join(import.meta.dirname, "suites"));
