import * as z from "zod";

const allocationSchema = z.lazy(() => {
  const hours = z.number().default(0);
  return z
    .looseObject({
      semester: z.string(),
      /** The instruments that share this time. */
      instrument_types: z.array(z.string()).default([]),
      std_allocation: hours,
      std_time_used: hours,
      rr_allocation: hours,
      rr_time_used: hours,
      tc_allocation: hours,
      tc_time_used: hours,
      ipp_limit: hours,
      ipp_time_available: hours,
    })
    .transform((time) => ({
      ...time,
      /** Allocated less used, by observation type. Pending requests are not yet counted. */
      hoursLeft: {
        NORMAL: time.std_allocation - time.std_time_used,
        RAPID_RESPONSE: time.rr_allocation - time.rr_time_used,
        TIME_CRITICAL: time.tc_allocation - time.tc_time_used,
      },
    }));
});

export const proposalSchema = z.lazy(() =>
  z.looseObject({
    id: z.string(),
    title: z.string().optional(),
    /** Whether requests can be submitted under it. */
    active: z.boolean(),
    public: z.boolean().optional(),
    pis: z.array(z.looseObject({ username: z.string() })).optional(),
    timeallocation_set: z.array(allocationSchema).default([]),
  }),
);

export const semesterSchema = z.lazy(() =>
  z.looseObject({ id: z.string(), start: z.string(), end: z.string() }),
);

export const profileSchema = z.lazy(() =>
  z
    .looseObject({
      username: z.string(),
      email: z.string().optional(),
      proposals: z
        .array(
          z.looseObject({
            id: z.string(),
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
