import { type Command, defineCommand } from "@aeon/core/cli";
import { client, date, dst, orNow, orThisYear, tabulate, time, tz, year } from "./shared.ts";

const CONVERSION = ["jd", "date", "era", "calendar", "time"];

const seasons = defineCommand({
  name: "seasons",
  summary: "Equinoxes, solstices, perihelion and aphelion",
  options: { year, tz, dst },
  async run(values, context) {
    const query = { ...values, year: orThisYear(values.year, context) };
    const found = await client(context).seasons(query, context);
    return context.print(tabulate(found, found, ["event", "local", "time"]));
  },
});

const observances = defineCommand({
  name: "observances",
  summary: "Dates of religious observances",
  options: {
    religion: {
      type: "text",
      summary: "whose",
      choices: ["christian", "jewish", "islamic"],
      required: true,
    },
    year,
  },
  async run(values, context) {
    const query = { ...values, year: orThisYear(values.year, context) };
    const found = await client(context).observances(query, context);
    return context.print(tabulate(found, found, ["name", "date", "calendar", "religiousYear"]));
  },
});

const daylightSaving = defineCommand({
  name: "dst",
  summary: "When US daylight saving time starts and ends",
  options: { year },
  async run(values, context) {
    const query = { year: orThisYear(values.year, context) };
    const found = await client(context).daylightSaving(query, context);
    return context.print(tabulate(found, found, ["event", "date"]));
  },
});

const julianDate = defineCommand({
  name: "juliandate",
  summary: "The Julian date of a calendar date",
  options: {
    date,
    time,
    era: { type: "text", summary: "default AD", choices: ["AD", "CE", "BC", "BCE"] },
  },
  async run(values, context) {
    const found = await client(context).julianDate(orNow(values, context), context);
    return context.print(tabulate(found, [found], CONVERSION));
  },
});

const calendarDate = defineCommand({
  name: "calendardate",
  summary: "The calendar date of a Julian date",
  options: { jd: { type: "number", summary: "in UT1", required: true } },
  async run(values, context) {
    const found = await client(context).calendarDate(values, context);
    return context.print(tabulate(found, [found], [...CONVERSION, "dayOfWeek"]));
  },
});

export const calendarCommands: Command[] = [
  seasons,
  observances,
  daylightSaving,
  julianDate,
  calendarDate,
];
