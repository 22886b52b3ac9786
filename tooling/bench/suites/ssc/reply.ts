import { closeSync, openSync, writeSync } from "node:fs";

const START_MS = Date.UTC(2020, 0, 1);
const BATCH = 10_000;

type Sample = (minute: number) => number | string;

const angle = (minute: number): number => minute / 14.8;
/** The service writes latitudes and longitudes as 32-bit floats. */
const float = (value: number): number => Number(value.toPrecision(7));

const COORDINATES: Record<string, Sample> = {
  X: (minute) => 6790 * Math.cos(angle(minute)),
  Y: (minute) => 4220 * Math.sin(angle(minute)),
  Z: (minute) => 5320 * Math.sin(angle(minute)),
  Latitude: (minute) => float(51.6 * Math.sin(angle(minute))),
  Longitude: (minute) => float((minute * 3.871) % 360),
  LocalTime: (minute) => (minute / 3.87) % 24,
};
const OTHERS: Record<string, Sample> = {
  Time: (minute) => new Date(START_MS + minute * 60_000).toISOString(),
  RadialLength: (minute) => 6790 + Math.sin(minute),
};

/** Writes a made-up reply with the eight columns that a GET for one system gives. */
export function writeReply(path: string, samples: number, indent = ""): void {
  const file = openSync(path, "w");
  const writeColumns = (columns: Record<string, Sample>): void => {
    for (const [name, sample] of Object.entries(columns)) {
      for (let from = 0; from < samples; from += BATCH) {
        const length = Math.min(BATCH, samples - from);
        const cells = Array.from(
          { length },
          (_, n) => `${indent}<${name}>${sample(from + n)}</${name}>`,
        );
        writeSync(file, cells.join(""));
      }
    }
  };
  writeSync(
    file,
    '<?xml version="1.0" encoding="UTF-8"?><Response xmlns="http://sscweb.gsfc.nasa.gov/schema"><Result xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="DataResult"><StatusCode>Success</StatusCode><StatusSubCode>Success</StatusSubCode><Data><Id>iss</Id><Coordinates><CoordinateSystem>Gse</CoordinateSystem>',
  );
  writeColumns(COORDINATES);
  writeSync(file, "</Coordinates>");
  writeColumns(OTHERS);
  writeSync(file, "</Data></Result></Response>");
  closeSync(file);
}
