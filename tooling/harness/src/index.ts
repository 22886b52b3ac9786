export * from "./python.ts";
export * from "./suites.ts";
export * from "./workspace.ts";
