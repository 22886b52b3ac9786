import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: "#node", replacement: `${root}packages/core/src/node/index.ts` },
      { find: /^@aeon\/(test-kit|harness|portal)$/, replacement: `${root}tooling/$1/src/index.ts` },
      { find: /^@aeon\/([^/]+)(\/.+)?$/, replacement: `${root}packages/$1/src$2/index.ts` },
    ],
  },
  test: {
    include: ["{packages,tooling,examples}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/.venvs/**"],
    setupFiles: ["tooling/test-kit/src/setup.ts"],
    // Far from UTC, so that a time read as local shows up.
    env: { TZ: "Pacific/Chatham" },
    unstubEnvs: true,
    // Much of the time goes into waiting for servers and child processes.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ["packages/*/src/**/*.test-d.ts"],
      tsconfig: "tooling/config/tsconfig.type-tests.json",
    },
  },
});
