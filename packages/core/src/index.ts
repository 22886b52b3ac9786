/**
 * What every Aeon client shares. Runs in Node and in browsers.
 * @module @aeon/core
 */

// # Targets and names

export * from "./designation/compare.ts";
export * from "./designation/designation.ts";
export type { DesignationKind } from "./designation/unpack.ts";
export * from "./names/forms.ts";
export * from "./names/resolver.ts";
export type * from "./names/types.ts";
export { SharedNameError } from "./names/verdict.ts";
export * from "./target.ts";

// # Angles and times

export * from "./angle.ts";
export * from "./time.ts";

// # Facilities

export type * from "./call-options.ts";
export type * from "./facility.ts";
export * from "./registry.ts";
export { type ClientOptions, type Environment, readSetting, settingName } from "./settings.ts";
export type * from "./site.ts";
export * from "./table.ts";

// # Check, submit and watch

export * from "./issue.ts";
export type { Journal } from "./submit/journal.ts";
export * from "./watch.ts";

// # Download

export { impostorTest } from "./download/content/impostors.ts";
export { downloadAll } from "./download/download-all.ts";
export { type HttpFile, httpFile } from "./download/http-file.ts";
export type * from "./download/types.ts";

// # Errors

export * from "./errors.ts";

// # Write a client

export { type Page, type PagingOptions, paginate } from "./http/paginate.ts";
export { type ProxyInUse, proxyFor } from "./http/proxy.ts";
export { pathSegment } from "./http/request.ts";
export { withRetries } from "./http/retry.ts";
export { createTransport } from "./http/transport.ts";
export type * from "./http/types.ts";
export * from "./queue.ts";
export { sleep } from "./sleep.ts";
export * from "./text.ts";
export * from "./words.ts";
