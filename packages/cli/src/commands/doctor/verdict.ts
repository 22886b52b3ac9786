import {
  AeonError,
  AuthenticationError,
  ConfigurationError,
  type Environment,
  NetworkError,
  RefusedError,
  ServiceError,
  TimeoutError,
} from "@aeon/core";
import { type Finding, fault, info } from "./finding.ts";
import { redactMessage } from "./redact.ts";

/** What is known of a read that was tried. */
interface Attempt {
  isSignedIn: boolean;
  /** Whether a call got as far as the network. */
  hasCalled: boolean;
  env: Environment;
}

const ANSWERS = info("answers", "The service answers.");

export const describeSuccess = (isSignedIn: boolean): Finding[] => [
  ANSWERS,
  ...(isSignedIn ? [info("sign-in", "It accepts the credentials.")] : []),
  info("shape", "Its reply has the shape that Aeon expects."),
];

/** Says at which step a read failed. */
export function describeFailure(error: unknown, attempt: Attempt): Finding[] {
  const { isSignedIn, hasCalled, env } = attempt;
  const reason = redactMessage(error instanceof Error ? error.message : "", env);
  if (error instanceof ConfigurationError || (!hasCalled && !(error instanceof ServiceError))) {
    return [fault("setup", reason)];
  }
  if (error instanceof NetworkError || error instanceof TimeoutError) {
    return [fault("answers", reason)];
  }
  const status = error instanceof AeonError && "status" in error ? Number(error.status) : 0;
  const http = status >= 300 ? ` (HTTP ${status})` : "";
  if (error instanceof AuthenticationError) {
    const what = isSignedIn ? "does not accept the credentials" : "denies a read that is public";
    return [ANSWERS, fault("sign-in", `It ${what}${http}.`)];
  }
  // A refusal's message is in the service's own words.
  if (error instanceof RefusedError) {
    return [
      ANSWERS,
      fault("refused", `It refuses a read that should work${http}. Check the root.`),
    ];
  }
  if (status >= 300 && status < 400) {
    return [fault("answers", `The call is redirected to no answer${http}. Check the root.`)];
  }
  if (http || (error instanceof ServiceError && error.retryable)) {
    const hint = status === 429 ? "is throttling calls" : "fails, or something before it does";
    return [fault("answers", `The service ${hint}${http}.`)];
  }
  return [ANSWERS, fault("shape", reason)];
}
