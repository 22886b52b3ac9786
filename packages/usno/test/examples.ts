import { serve } from "@aeon/test-kit";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const day = { year: 2024, month: 3, day: 5 };
  const phase = { ...day, phase: "Last Quarter", time: "01:00" };
  const data = {
    ...day,
    tz: -5,
    isdst: false,
    curphase: "Waning Crescent",
    fracillum: "30%",
    closestphase: phase,
    sundata: [{ phen: "Set", time: "18:00" }],
    moondata: [],
  };
  const json = {
    geometry: { coordinates: [-77.03, 38.89] },
    properties: { data },
    phasedata: [phase],
  };
  return { AEON_USNO_API_ROOT: (await serve(() => ({ json }))).url };
}
