import { csvLine, type TimeWindow } from "@aeon/core";
import type { Obstacle } from "@aeon/sky";
import type { Listing } from "./stream.ts";
import { toSecond } from "./times.ts";

/** A target's windows at one site, or why there are none and when that ends. */
export interface SiteOutlook {
  site: string;
  windows: TimeWindow[];
  obstacle?: Obstacle | undefined;
  next?: Date | undefined;
}

/** What was found for one target. A moving target's coordinates are those at the start. */
export interface Outlook {
  name: string;
  raDeg: number;
  decDeg: number;
  sites: SiteOutlook[];
}

export type Report = Listing<Outlook>;

export const secondsIn = ({ start, end }: TimeWindow): number =>
  (end.getTime() - start.getTime()) / 1000;

const NEEDS_NO_ESCAPE = /^[ !#-[\]-\ud7ff]*$/;
const escaped = (text: string): string =>
  NEEDS_NO_ESCAPE.test(text) ? text : JSON.stringify(text).slice(1, -1);

/** Written out, since `JSON.stringify` of each entry would take as long as to plan it. */
export const jsonReport: Report = {
  head: "[\n",
  entry({ name, raDeg, decDeg, sites }) {
    let [windows, obstacles] = ["", ""];
    for (const { site, obstacle, next, windows: found } of sites) {
      const lead = `{"site":"${escaped(site)}`;
      for (const { start, end } of found)
        windows += `${windows && ","}${lead}","start":"${toSecond(start)}","end":"${toSecond(end)}"}`;
      if (!obstacle) continue;
      const reason = `","constraint":"${obstacle.constraint}","message":"${escaped(obstacle.message)}`;
      obstacles += `${obstacles && ","}${lead}${reason}","next":${next ? `"${toSecond(next)}"` : null}}`;
    }
    const place = `","raDeg":${JSON.stringify(raDeg)},"decDeg":${JSON.stringify(decDeg)}`;
    return `  {"name":"${escaped(name)}${place},"windows":[${windows}],"obstacles":[${obstacles}]}`;
  },
  between: ",\n",
  tail: "\n]\n",
};

export const csvReport: Report = {
  head: "name,raDeg,decDeg,site,start,end,durationS,constraint,message,next\n",
  entry({ name, raDeg, decDeg, sites }) {
    const target = csvLine([name, raDeg, decDeg]);
    let lines = "";
    for (const { site, windows, obstacle, next } of sites) {
      const lead = `${target},${csvLine([site])}`;
      for (const window of windows) {
        lines += `${lead},${toSecond(window.start)},${toSecond(window.end)},${Math.round(secondsIn(window))},,,\n`;
      }
      if (obstacle)
        lines += `${lead},,,0,${csvLine([obstacle.constraint, obstacle.message, next && toSecond(next)])}\n`;
    }
    return lines;
  },
  between: "",
  tail: "",
};
