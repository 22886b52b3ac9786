import { AuthenticationError, type CallOptions, pathSegment } from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import {
  type Profile,
  type Proposal,
  profileSchema,
  proposalSchema,
  type Semester,
  semesterSchema,
} from "../reply/accounts.ts";
import { encodeFilters, type Filters, type FilterTable } from "../request/filters.ts";
import type { Connection } from "./connection.ts";
import { PAGE_SIZE } from "./records.ts";

export const proposalFilters = {
  active: { type: "boolean", summary: "takes requests" },
  semester: { type: "text", summary: "has time in this semester" },
  public: { type: "boolean", summary: "its requests are public" },
  title: { type: "text", summary: "has exactly this title" },
  tags: { type: "text", summary: "has one of these tags, with commas between" },
  tac_rank: { type: "integer", summary: "has this rank" },
  tac_priority: { type: "integer", summary: "has this priority" },
} as const satisfies FilterTable;

export const semesterFilters = {
  id: { type: "text", summary: "the id contains this" },
  semester_contains: { type: "time", summary: "holds this time" },
  start: { type: "time", summary: "starts at or after this" },
  start_lte: { type: "time", summary: "starts at or before this" },
  end: { type: "time", summary: "ends before this" },
  end_gt: { type: "time", summary: "ends after this" },
} as const satisfies FilterTable;

/** Which proposals to list. */
export type ProposalFilters = Filters<typeof proposalFilters>;
/** Which semesters to list. */
export type SemesterFilters = Filters<typeof semesterFilters>;

/** Who you are, and what time you have. */
export interface AccountCalls {
  /** Trades a password for a token, which this client then uses. Gives the token, to be kept. */
  login(
    credentials: {
      /** The account's user name. */
      username: string;
      /** The account's password. */
      password: string;
    },
    options?: CallOptions,
  ): Promise<string>;
  /** The account that the token belongs to. */
  profile(options?: CallOptions): Promise<Profile>;
  /** Your proposals, each with its `hoursLeft` by semester and instrument. */
  listProposals(filters?: ProposalFilters, options?: CallOptions): AsyncIterable<Proposal>;
  /** One of your proposals, by its id. */
  getProposal(id: string, options?: CallOptions): Promise<Proposal>;
  /** Latest first. Needs no token. */
  listSemesters(filters?: SemesterFilters, options?: CallOptions): AsyncIterable<Semester>;
  /** One semester, by an id such as `2026B`. */
  getSemester(id: string, options?: CallOptions): Promise<Semester>;
}

export function accountCalls(connection: Connection): AccountCalls {
  const { transport, requireToken, read, list } = connection;
  const { service } = transport;
  return {
    async login({ username, password }, { signal } = {}) {
      const reply = await transport.send({
        path: "api-token-auth/",
        json: { username, password },
        safe: true,
        anonymous: true,
        accept: [400],
        secrets: [password],
        signal,
      });
      if (reply.status === 400) {
        const message = `${service} does not accept that user name and password.`;
        throw new AuthenticationError(message, { service, status: 400 });
      }
      const { token } = parseReply(z.looseObject({ token: z.string() }), reply.json(), service);
      connection.useToken(token);
      return token;
    },

    async profile({ signal } = {}) {
      requireToken();
      const query = { include_current_time_allocations: true };
      return read(profileSchema, { path: "profile/", query, signal });
    },

    async *listProposals(filters = {}, { signal } = {}) {
      const query = encodeFilters(proposalFilters, filters);
      // This one filter takes only Python's spelling.
      if (query.active) query.active = [filters.active ? "True" : "False"];
      // The portal would take a blank beside a comma as a part of the tag.
      if (query.tags) query.tags = query.tags.map((tags) => tags.trim().replace(/\s*,\s*/g, ","));
      requireToken();
      yield* list(proposalSchema, {
        path: "proposals/",
        query: { ...query, limit: PAGE_SIZE },
        signal,
      });
    },

    async getProposal(id, { signal } = {}) {
      requireToken();
      return read(proposalSchema, { path: `proposals/${pathSegment(id)}/`, signal });
    },

    async *listSemesters(filters, { signal } = {}) {
      const query = { ...encodeFilters(semesterFilters, filters), limit: PAGE_SIZE };
      yield* list(semesterSchema, { path: "semesters/", query, signal });
    },

    getSemester: async (id, { signal } = {}) =>
      read(semesterSchema, { path: `semesters/${pathSegment(id)}/`, signal }),
  };
}
