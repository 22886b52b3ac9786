/**
 * For authors of facilities that take requests: what each check and each submission has in common.
 * @module @aeon/core/requests
 */
export {
  type RecoveryOptions,
  type RecoveryTimes,
  recoveryTimes,
} from "../submit/recovery-times.ts";
export type * from "../submit/sender.ts";
export { inSteps, rehearse, type Step, type StepPlan } from "../submit/steps.ts";
export { submitOnce } from "../submit/submit-once.ts";
export * from "./drafts.ts";
export { chooseInstrument, isUnknownInstrument } from "./instrument.ts";
export * from "./login.ts";
export * from "./report.ts";
export * from "./unknown-keys.ts";
export * from "./waiting.ts";
export * from "./windows.ts";
export * from "./wishes.ts";
