export * from "./python.ts";
export * from "./suites.ts";
export * from "./timing.ts";
export * from "./workspace.ts";
