import { formatRa } from "@aeon/core";
import { describeSite, describeZone, localTime, siderealTimeH } from "@aeon/sky";
import { element, part } from "../shared/dom.ts";
import type { Question } from "./question.ts";

const HALF_MINUTE_MS = 30_000;

const fact = (term: string, value: string): HTMLElement =>
  element("div", element("dt", term), element("dd", value));

const hoursAndMinutes = (hours: number): string => formatRa(hours * 15).slice(0, 5);

/** The Sun and the Moon on the chosen night. */
export function showAlmanac({ site, night, timeZone }: Question): void {
  const clock = (time: Date | null): string =>
    time ? localTime(new Date(+time + HALF_MINUTE_MS), timeZone).slice(11, 16) : "–";
  const between = (from: Date | null, to: Date | null, durationS: number): string => {
    if (from || to) return `${clock(from)} to ${clock(to)}`;
    return durationS > 0 ? "throughout" : "never";
  };
  const { nautical, astronomical, moon } = night;
  const moonEvents = [
    { verb: "rises", time: moon.rise },
    { verb: "sets", time: moon.set },
  ]
    .filter(({ time }) => time)
    .sort((a, b) => Number(a.time) - Number(b.time))
    .map(({ verb, time }) => `${verb} ${clock(time)}`);

  const zone = describeZone(timeZone, [+night.start, +night.end]);
  const unknown = site.timeZone ? "" : " The site's own time zone is not known.";
  part("heading").replaceChildren(
    `${describeSite(site)}, the night of `,
    element("time", night.date),
    element("small", `Times are in ${zone}.${unknown} No telescope's pointing limits are applied.`),
  );
  part("almanac").replaceChildren(
    fact("Sun down", between(night.sunset, night.sunrise, night.durationS)),
    fact("Below −12°", between(nautical.dusk, nautical.dawn, nautical.durationS)),
    fact("Below −18°", between(astronomical.dusk, astronomical.dawn, astronomical.durationS)),
    fact(
      `Moon, ${Math.round(moon.phase * 100)}% lit`,
      moonEvents.join(", ") || (moon.up.length > 0 ? "stays up" : "stays down"),
    ),
  );
}

/** The present, on the three clocks of a control room. */
export function showClocks({ site }: Question, now: Date): void {
  const clock = (timeZone: string): string => localTime(now, timeZone).slice(11, 16);
  part("clocks").replaceChildren(
    ...(site.timeZone ? [fact("Now", clock(site.timeZone))] : []),
    fact("UTC", clock("UTC")),
    fact("Sidereal", hoursAndMinutes(siderealTimeH(site, now))),
  );
}
