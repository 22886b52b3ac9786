import assert from "node:assert/strict";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { AeonError } from "../errors.ts";
import { isRecord } from "../words.ts";
import type { ContractTest } from "./contract.ts";
import { withServer } from "./loopback.ts";

/** A client's download of one file. */
export interface DownloadSubject {
  /** Where the file lands, beneath the directory. */
  name: string;
  /** A good file of that name, whose first half is not one. */
  content: Uint8Array;
  /**
   * Fetches the file into `directory`, from a server that answers every path beneath `url` alike.
   * A failure must reject, or stand in the `failed` of the report that this gives.
   */
  download(call: {
    /** The root of the test server. */
    url: string;
    /** The folder to save into. */
    directory: string;
    /** Whether to fetch a file that is there already. */
    refresh: boolean;
  }): Promise<unknown>;
}

/** One folder, and downloads into it. */
interface Trial {
  /** Serves a body, without its length. Tells whether the client failed, and whether it called. */
  serve(
    body: Uint8Array,
    refresh?: boolean,
    headers?: Record<string, string>,
  ): Promise<{ failed: boolean; called: boolean }>;
  put(body: Uint8Array): Promise<void>;
  /** Asserts what the file holds, or that it is not there. */
  holds(body: Uint8Array | undefined): Promise<void>;
}

const IMPOSTORS = {
  "an HTML page": "<!DOCTYPE html>\n<html><head><title>Sign in</title></head></html>\n",
  "an error in JSON": '{"error": "The store is down for maintenance."}',
  "an empty body": "",
  "a Git LFS pointer": `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 9\n`,
};

function trialIn(directory: string, { name, download }: DownloadSubject): Trial {
  const path = join(directory, name);
  return {
    async serve(body, refresh = false, headers = {}) {
      const outcome = { failed: false, called: false };
      await withServer(
        (response) => response.writeHead(200, headers).end(body),
        async ({ url, calls }) => {
          outcome.failed = await download({ url, directory, refresh }).then(
            (report) =>
              isRecord(report) && Array.isArray(report.failed) && report.failed.length > 0,
            (error: unknown) => error instanceof AeonError || Promise.reject(error),
          );
          outcome.called = calls.length > 0;
        },
      );
      return outcome;
    },
    async put(body) {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, body);
    },
    async holds(body) {
      const found = await readFile(path).catch(() => undefined);
      const isRight = found && body ? found.equals(body) : found === body;
      assert.ok(isRight, body ? `${name} does not hold the good file.` : `${name} was saved.`);
    },
  };
}

/**
 * The manners of a client that downloads, as tests for any runner: a file takes its name only when
 * it is known to be good. They call loopback only, and write in a temporary folder.
 * @example
 * ```ts no-run
 * import { test } from "node:test";
 * import { type DownloadSubject, downloadContractTests } from "@aeon/core/testing";
 *
 * declare const subject: DownloadSubject;
 * for (const { name, run } of downloadContractTests(subject)) test(name, run);
 * ```
 */
export function downloadContractTests(subject: DownloadSubject): ContractTest[] {
  const { content } = subject;
  const [fetched, refused] = [false, true].map((failed) => ({ failed, called: true }));
  const tests: Record<string, (trial: Trial) => Promise<void>> = {
    async "a good file is fetched once, and again on refresh"({ serve, holds }) {
      assert.deepEqual(await serve(content), fetched);
      assert.deepEqual(await serve(content), { failed: false, called: false });
      assert.deepEqual(await serve(content, true), fetched);
      await holds(content);
    },
    async "a file under Content-Encoding: gzip is saved as it is stored"({ serve, holds }) {
      const body = subject.name.endsWith(".gz") ? content : gzipSync(content);
      assert.deepEqual(await serve(body, false, { "content-encoding": "gzip" }), fetched);
      await holds(content);
    },
  };

  const bad = { ...IMPOSTORS, "half a file": content.subarray(0, content.length >> 1) };
  for (const [what, bytes] of Object.entries(bad)) {
    const body = Buffer.from(bytes);
    tests[`${what} takes no name`] = async ({ serve, holds }) => {
      assert.deepEqual(await serve(body), refused);
      await holds(undefined);
    };
    tests[`${what} does not replace a good copy`] = async ({ serve, put, holds }) => {
      await put(content);
      assert.deepEqual(await serve(body, true), refused);
      await holds(content);
    };
    tests[`${what} that was saved earlier is replaced`] = async ({ serve, put, holds }) => {
      await put(body);
      assert.deepEqual(await serve(content), fetched);
      await holds(content);
    };
  }

  return Object.entries(tests).map(([name, test]) => ({
    name,
    async run() {
      const directory = await mkdtemp(join(tmpdir(), "aeon-contract-"));
      try {
        await test(trialIn(directory, subject));
      } finally {
        await rm(directory, { recursive: true, force: true });
      }
    },
  }));
}
