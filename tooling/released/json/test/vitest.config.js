// Runs a release's tests of the command line, with the stand-ins beside this file.
import { join } from "node:path";

const release = process.cwd();
const here = import.meta.dirname;

export default {
  root: release,
  plugins: [
    {
      name: "stand-ins",
      enforce: "pre",
      resolveId(name, importer = "") {
        if (name === "@aeon/test-kit") return join(here, "kit.js");
        if (name === "released-kit") return join(release, "tooling/test-kit/src/index.ts");
        if (name !== "vitest" || !importer.endsWith(".test.ts")) return null;
        return join(here, "lenient-vitest.js");
      },
    },
  ],
  resolve: {
    alias: [
      {
        find: /^@aeon\/(?!test-kit)([^/]+)(\/.+)?$/,
        replacement: `${release}/packages/$1/src$2/index.ts`,
      },
    ],
  },
  test: {
    include: JSON.parse(process.env.RELEASED_TESTS),
    setupFiles: ["tooling/test-kit/src/setup.ts"],
    unstubEnvs: true,
    testTimeout: 600_000,
  },
};
