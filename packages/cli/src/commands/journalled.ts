import {
  type Environment,
  type RequestsCapability,
  readSetting,
  type Submission,
  type SubmitOptions,
  UnsupportedError,
} from "@aeon/core";
import { submitOnce } from "@aeon/core/requests";

/** Submits under the journal, also where a plugin knows nothing of it. */
export function submitJournalled(
  { id, requests }: { id: string; requests: RequestsCapability },
  body: unknown,
  options: SubmitOptions,
  env: Environment,
): Promise<Submission> {
  if (requests.keepsJournal) return requests.submit(body, options);
  // Were it to pass these on to another client, that would wait for our own lock.
  const { journal: _journal, key: _key, confirm: _confirm, report: _report, ...plain } = options;
  const send = (): Promise<Submission> => requests.submit(body, plain);
  return submitOnce(
    {
      service: id,
      root: () => readSetting(id, "API_ROOT", env) ?? id,
      body,
      prepare: () => ({ send }),
      recall: (receipt) =>
        requests.status(receipt.id, { signal: options.signal }).catch((error: unknown) => {
          if (error instanceof UnsupportedError) return { ...receipt, detail: {} };
          throw error;
        }),
      howToLook: "Look for it at the facility.",
    },
    options,
  );
}
