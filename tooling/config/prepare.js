// Runs when npm installs this repository from git, and builds it with pnpm.
import { execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";

const underPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");
if (!underPnpm && !existsSync("packages/cli/dist/index.d.ts")) {
  // pnpm cannot take over the tree that npm has laid out.
  rmSync("node_modules", { recursive: true, force: true });
  execSync("npm run -s setup && npm run -s build:types", { stdio: "inherit" });
}
