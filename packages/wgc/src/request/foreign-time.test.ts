import { expect, test } from "vitest";
import { timeText } from "./time-text.ts";

test.each([
  ["20121019T082400", "UTC", "2012-10-19T08:24:00.000000"],
  ["20161231T235960.5Z", "UTC", "2016-12-31T23:59:60.500000"],
  ["2012 Oct 19.35", "TDB", "2012-10-19T08:24:00.000000"],
  ["2020-01-01T00:00:00 TT", "UTC", "2019-12-31T23:58:50.816000"],
  ["19 Oct 2012 08:24 HST", "UTC", "2012-10-19T18:24:00.000000"],
  ["2012-293T08:24:00", "UTC", "2012-293T08:24:00"],
  ["2012 OCT 19 08:24:00.5 UTC+5:30", "UTC", "2012 OCT 19 08:24:00.5 UTC+5:30"],
])("%s in %s is sent as %s", (text, system, sent) => {
  expect(timeText(text, { system, format: "CALENDAR" })).toBe(sent);
});
