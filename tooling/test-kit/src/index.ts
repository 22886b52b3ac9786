export * from "./aeon.ts";
export * from "./certificate.ts";
export * from "./files.ts";
export * from "./samples.ts";
export * from "./serve.ts";
