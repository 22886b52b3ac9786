import { ConfigurationError, NetworkError, TimeoutError } from "../errors.ts";
import { isRecord } from "../words.ts";
import type { ProxyInUse } from "./proxy.ts";
import { ProxyRefusal } from "./wire/tunnel.ts";
import type { Wire } from "./wire/wire.ts";

/** Where nobody saw whether a request left, these codes show that it did not. */
const BEFORE_SENDING = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;

/** Failures of the TLS handshake, which trying again does not mend, each with what does. */
const HANDSHAKE_ADVICE: [codes: RegExp, advice: string][] = [
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/,
    "The certificate is not valid at this date. Check this computer's clock; if that is right, the server's owner must renew it.",
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID$/,
    "The certificate is for another host. Check the API root, and whether this network wants you to sign in.",
  ],
  [
    /^(CERT_\w+|\w*SELF_SIGNED_CERT\w*|UNABLE_TO_\w+|INVALID_CA)$/,
    "The certificate is not from an authority that Node trusts. If your network or the service has its own, set NODE_EXTRA_CA_CERTS to a PEM file of that authority's certificate.",
  ],
  [
    /^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)$/,
    "The server does not speak TLS on that port. Check whether its address should start with http://.",
  ],
  [
    /^ERR_SSL_\w*(HANDSHAKE_FAILURE|PROTOCOL_VERSION|UNSUPPORTED_PROTOCOL|CERTIFICATE_REQUIRED)$/,
    "The server wants a kind of TLS, or a client certificate, that Node does not offer.",
  ],
];

/** The connection was never made, so even an unsafe call has had no effect. */
export class NotSentError extends NetworkError {}

/** As {@link NotSentError}, where the time ran out first. */
export class NotSentTimeoutError extends TimeoutError {}

export const viaProxy = (proxy: ProxyInUse | undefined): string =>
  proxy ? ` through the proxy ${proxy.address} of ${proxy.variable}` : "";

function causesOf(thrown: unknown): Record<string, unknown>[] {
  const causes = [];
  for (let link = thrown; isRecord(link) && causes.length < 8; link = link.cause) causes.push(link);
  return causes;
}

/** Only the system's code is kept: the messages of `fetch` and ofetch repeat URLs and headers. */
export function networkFailure(
  service: string,
  call: string,
  thrown: unknown,
  wire: Wire | undefined,
): NetworkError | ConfigurationError {
  const causes: unknown[] = causesOf(thrown);
  const misconfigured = causes.find((cause) => cause instanceof ConfigurationError);
  if (misconfigured) return new ConfigurationError(misconfigured.message, { service });

  const via = viaProxy(wire?.proxy);
  const refusal = wire?.refusal ?? causes.find((cause) => cause instanceof ProxyRefusal);
  if (refusal) {
    const message = `Cannot reach ${service}${via}, which ${refusal.message}; ${call} was not sent.`;
    return new NotSentError(message, { service, retryable: refusal.retryable });
  }

  const code = String(
    causesOf(thrown).findLast(({ code }) => typeof code === "string")?.code ?? "",
  );
  const why = code && ` (${code})`;
  const [, advice] = HANDSHAKE_ADVICE.find(([codes]) => codes.test(code)) ?? [];
  // A `fetch` that tries again by itself may have sent the request before it failed to connect.
  const isUnsent = wire?.sent === undefined ? BEFORE_SENDING.test(code) : !wire.sent;
  if (advice || isUnsent) {
    const facts = `Cannot reach ${service}${via}${why}; ${call} was not sent.`;
    return new NotSentError(advice ? `${facts} ${advice}` : facts, { service, retryable: !advice });
  }
  const message = `The connection to ${service}${via} failed${why} during ${call}.`;
  return new NetworkError(message, { service, retryable: true });
}
