import { InvalidRequestError, type Issue, ServiceError } from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { error, SERVICE, warning } from "../facts/issues.ts";
import { present, replyList, replyNumber, replyText, replyTime } from "./values.ts";

/** A file that the service has made. Pass it to `download`. */
export interface SscFile {
  /** The last part of its URL. */
  name: string;
  /** Where the service keeps it. */
  url: string;
  /** Its media type, if the service gives one. */
  mimeType: string | null;
  /** Its size, in bytes. */
  sizeBytes: number | null;
  /** When it was written. */
  modified: Date | null;
}

/** What every request gives. */
export interface SscResult {
  /** Graphs, KML, listings and CDFs. */
  files: SscFile[];
  /** From the offline check, and from the service when it succeeded only in part. */
  warnings: Issue[];
}

const file = z
  .looseObject({
    Name: z.string(),
    MimeType: replyText,
    Length: replyNumber,
    LastModified: replyTime.optional(),
  })
  .transform(
    ({ Name, MimeType, Length, LastModified, ...rest }): SscFile => ({
      ...present(rest),
      name: Name.split(/[?#]/)[0]?.split("/").at(-1) ?? "",
      url: Name,
      mimeType: MimeType ?? null,
      // The service writes -1 when it does not know.
      sizeBytes: Length && Length > 0 ? Length : null,
      modified: LastModified ?? null,
    }),
  );

const resultSchema = z.object({
  StatusCode: z.string(),
  StatusSubCode: replyText,
  StatusText: replyList(z.string()).default([]),
  Files: replyList(file).default([]),
});

const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, "-$&").toLowerCase();

/**
 * Reads the status and the files of a `Result` or `QueryResult`.
 * @throws InvalidRequestError or ServiceError for the failures that come under HTTP 200.
 */
export function readResult(result: unknown): SscResult {
  const status = parseReply(resultSchema, result, SERVICE);
  const { StatusCode, StatusSubCode = StatusCode, StatusText, Files: files } = status;
  const said = StatusText.length > 0 ? `: ${StatusText.join(" ")}` : ".";
  if (StatusCode === "Success" || StatusCode === "ConditionalSuccess") {
    const isPlain = StatusCode === "Success" && StatusText.length === 0;
    const detail =
      StatusSubCode === "Success" || StatusSubCode === StatusCode ? "" : ` (${StatusSubCode})`;
    const message = `${SERVICE} reports ${StatusCode}${detail}${said}`;
    return { files, warnings: isPlain ? [] : [warning(kebabCase(StatusCode), [], message)] };
  }
  const message = `${SERVICE} reports ${StatusSubCode}${said}`;
  const details = { service: SERVICE, status: 200 };
  if (!/^(Invalid|Missing)/.test(StatusSubCode)) throw new ServiceError(message, details);
  throw new InvalidRequestError([error(kebabCase(StatusSubCode), [], message)], details);
}
