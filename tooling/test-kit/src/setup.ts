import "./loopback-only.js";
import fc from "fast-check";

// A developer's own token or API root must not reach a test.
for (const name of Object.keys(process.env)) {
  if (name.startsWith("AEON_")) delete process.env[name];
}

fc.configureGlobal({ seed: 2461000, numRuns: 200 });
