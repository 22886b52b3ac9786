import {
  AuthenticationError,
  type CallOptions,
  ConfigurationError,
  quote,
  RefusedError,
  ServiceError,
} from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import { SERVICE } from "../facts/service.ts";
import { resultOf } from "../reply/rpc.ts";
import { reportSchema, type StatusReport } from "../request/report.ts";
import type { Connection } from "./connection.ts";

const KEY_HINT = "Set AEON_NEOFIXER_TOKEN to the API key on your NEOfixer profile page.";

export async function sendReport(
  { transport, token }: Connection,
  report: StatusReport,
  { signal }: CallOptions = {},
): Promise<void> {
  const fields = parseInput(reportSchema, report, SERVICE);
  const key = token();
  if (!key) throw new ConfigurationError(`A report needs a key. ${KEY_HINT}`, { service: SERVICE });
  try {
    const operation = { path: "report/", form: { key, ...fields }, safe: false, signal };
    await transport.send(operation, (reply) => {
      const result = resultOf(reply, fields.object);
      if (result === true) return;
      const Failure = result === false ? RefusedError : ServiceError;
      throw new Failure(`NEOfixer answered the report with ${quote(result)}, not true.`, {
        service: SERVICE,
      });
    });
  } catch (error) {
    // Told apart only here: inside the call, a ServiceError would leave the outcome in doubt.
    if (!(error instanceof RefusedError && /\bkey\b/i.test(error.message))) throw error;
    const { service, status } = error;
    throw new AuthenticationError(`${error.message} ${KEY_HINT}`, { service, status });
  }
}
