import * as z from "zod";

const allocationSchema = z.lazy(() => {
  const hours = z.number().default(0);
  return z
    .looseObject({
      /** The semester's id, such as `2026B`. */
      semester: z.string(),
      /** The instruments that share this time. */
      instrument_types: z.array(z.string()).default([]),
      /** Hours granted for normal requests. */
      std_allocation: hours,
      /** Hours used by normal requests. */
      std_time_used: hours,
      /** Hours granted for rapid response. */
      rr_allocation: hours,
      /** Hours used by rapid response. */
      rr_time_used: hours,
      /** Hours granted for time-critical requests. */
      tc_allocation: hours,
      /** Hours used by time-critical requests. */
      tc_time_used: hours,
      /** The most hours of intra-proposal priority that it can hold. */
      ipp_limit: hours,
      /** The hours of intra-proposal priority that are left. */
      ipp_time_available: hours,
    })
    .transform((time) =>
      Object.assign(time, {
        /** Allocated less used, by observation type. Pending requests are not yet counted. */
        hoursLeft: {
          /** Hours left for normal requests. */
          NORMAL: time.std_allocation - time.std_time_used,
          /** Hours left for rapid response. */
          RAPID_RESPONSE: time.rr_allocation - time.rr_time_used,
          /** Hours left for time-critical requests. */
          TIME_CRITICAL: time.tc_allocation - time.tc_time_used,
        },
      }),
    );
});

export const proposalSchema = z.lazy(() =>
  z.looseObject({
    /** The id by which requests name the proposal. */
    id: z.string(),
    /** The proposal's title. */
    title: z.string().optional(),
    /** Whether requests can be submitted under it. */
    active: z.boolean(),
    /** Whether anyone may see its requests. */
    public: z.boolean().optional(),
    /** Its principal investigators. */
    pis: z
      .array(
        z.looseObject({
          /** The account's user name. */
          username: z.string(),
        }),
      )
      .optional(),
    /** Its time, by semester and instrument. */
    timeallocation_set: z.array(allocationSchema.unwrap()).default([]),
  }),
);

export const semesterSchema = z.lazy(() =>
  z.looseObject({
    /** Such as `2026B`. */
    id: z.string(),
    /** When it starts, as an ISO time. */
    start: z.string(),
    /** When it ends, as an ISO time. */
    end: z.string(),
  }),
);

export const profileSchema = z.lazy(() =>
  z
    .looseObject({
      /** The account's user name. */
      username: z.string(),
      /** The account's e-mail address. */
      email: z.string().optional(),
      /** The proposals of which the account is a member. */
      proposals: z
        .array(
          z.looseObject({
            /** The id by which requests name the proposal. */
            id: z.string(),
            /** The proposal's title. */
            title: z.string().optional(),
            /** Whether it is active and has time in this semester. */
            current: z.boolean().optional(),
            /** Your own limit in seconds, or -1 for none. */
            time_limit: z.number().optional(),
            /** What counts against that limit, in seconds. */
            time_used: z.number().optional(),
          }),
        )
        .default([]),
      /** The codes of the instruments on which it has time. */
      available_instrument_types: z.array(z.string()).default([]),
    })
    .overwrite(({ tokens: _secrets, ...profile }) => profile),
);

/** A proposal's hours on some instruments in one semester. */
export type TimeAllocation = z.output<typeof allocationSchema>;
/** A proposal. Fields that are not typed here are kept. */
export type Proposal = z.output<typeof proposalSchema>;
/** A semester, with its start and end as ISO times. */
export type Semester = z.output<typeof semesterSchema>;
/** Whom the token belongs to. The tokens that the portal sends with it are left out. */
export type Profile = z.output<typeof profileSchema>;
