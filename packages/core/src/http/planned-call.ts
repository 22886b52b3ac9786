import type { PlannedCall } from "../cli/call-guard.ts";
import { settingName } from "../settings.ts";
import type { Outgoing } from "./request.ts";
import { masker } from "./secrets.ts";
import type { Operation, Service } from "./types.ts";

/** The text of a call in which a client may have put a secret by itself. */
function textOf({ url, headers, body = "" }: Outgoing): string {
  const fields = body instanceof FormData ? [...body.values()] : [body];
  return [url.href, ...Object.values(headers), ...fields].join("\n");
}

/** Describes a call to a guard. A token that the client has, but will not send, is left out. */
export function plannedCall(
  service: Service,
  operation: Operation,
  outgoing: Outgoing,
  root: () => URL,
): PlannedCall {
  const isSet = (secret: string | undefined): secret is string => Boolean(secret);
  const kept = (service.secrets?.() ?? []).filter(isSet);
  const passing = (operation.secrets ?? []).filter(isSet);
  const inHeaders = !operation.anonymous && service.credentials?.() !== undefined;
  const text = textOf(outgoing);
  const isSigned = inHeaders || passing.length > 0 || masker(kept)(text) !== text;
  // A redirect can lead a call from elsewhere back to the root, which then gets the headers.
  const { origin } = inHeaders ? root() : outgoing.url;
  return {
    service: service.id,
    url: outgoing.url,
    rootVariable: settingName(service.id, service.rootSetting ?? "API_ROOT"),
    safe: operation.safe,
    ...(isSigned && { credentials: { origin, kept, passing } }),
  };
}
