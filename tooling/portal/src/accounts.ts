const HALF_YEAR_MS = 180 * 86_400_000;

/** The one user. Not staff, for whom the portal's checks are looser. */
export const USER = { name: "observer", password: "loopback", token: "loopback-token" } as const;

/** The user's proposals. */
export const PROPOSALS = {
  /** 10,000 hours of each kind on each instrument, in both semesters. */
  ample: "TEST-AMPLE",
  /** Minutes of standard time and IPP, only this semester, and none on 4 m telescopes. */
  scarce: "TEST-SCARCE",
  inactive: "TEST-INACTIVE",
} as const;

/** What `seed.py` creates. One semester has `now` in its middle, and the next follows on. */
export function seedPlan(now: Date, instruments: readonly string[]): object {
  const edge = (halfYears: number): Date => new Date(now.getTime() + halfYears * HALF_YEAR_MS);
  const grant = (semester: string, codes: readonly string[], hours: object): object[] =>
    codes.map((code) => ({ semester_id: semester, instrument_types: [code], ...hours }));
  const plenty = {
    std_allocation: 10_000,
    rr_allocation: 10_000,
    tc_allocation: 10_000,
    ipp_limit: 2000,
    ipp_time_available: 1000,
  };
  const little = {
    std_allocation: 10,
    std_time_used: 9.6,
    tc_allocation: 0.2,
    ipp_limit: 2,
    ipp_time_available: 0.05,
  };
  const ample = ["CURRENT", "NEXT"].flatMap((semester) => grant(semester, instruments, plenty));
  const small = instruments.filter((code) => /^\dM\d/.test(code));
  return {
    user: USER,
    semesters: [
      { id: "CURRENT", start: edge(-1), end: edge(1) },
      { id: "NEXT", start: edge(1), end: edge(2) },
    ],
    proposals: [
      { id: PROPOSALS.ample, active: true, allocations: ample },
      { id: PROPOSALS.scarce, active: true, allocations: grant("CURRENT", small, little) },
      { id: PROPOSALS.inactive, active: false, allocations: ample },
    ],
  };
}
