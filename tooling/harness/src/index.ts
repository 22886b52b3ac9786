export * from "./python.ts";
export * from "./suites.ts";
