// Replies made up from SSC.xsd, for what nobody has recorded.
import type { Answer, Received } from "@aeon/test-kit";

const NAMESPACE = 'xmlns="http://sscweb.gsfc.nasa.gov/schema"';
const SUCCESS = "<StatusCode>Success</StatusCode><StatusSubCode>Success</StatusSubCode>";

export const each = (name: string, values: readonly unknown[]): string =>
  values.map((value) => `<${name}>${value}</${name}>`).join("");

export const response = (content = "", status = SUCCESS): string =>
  `<?xml version="1.0"?><Response ${NAMESPACE}><Result>${status}${content}</Result></Response>`;

export const queryResponse = (content = ""): string =>
  `<QueryResponse ${NAMESPACE}><QueryResult>${SUCCESS}${content}</QueryResult></QueryResponse>`;

export const status = (code: string, subCode: string, ...texts: string[]): string =>
  each("StatusCode", [code]) + each("StatusSubCode", [subCode]) + each("StatusText", texts);

export const files = (...urls: string[]): string =>
  each(
    "Files",
    urls.map((url) => `<Name>${url}</Name><Length>-1</Length>`),
  );

/** A circular orbit of 7,000 km, sampled at these times. */
export function orbit(id: string, timesMs: readonly number[]): string {
  const along = (wave: (angle: number) => number) => timesMs.map((ms) => 7000 * wave(ms / 9e5));
  const axes =
    each("X", along(Math.cos)) +
    each("Y", along(Math.sin)) +
    each(
      "Z",
      along(() => 0),
    );
  const times = each(
    "Time",
    timesMs.map((ms) => new Date(ms).toISOString()),
  );
  return `<Data><Id>${id}</Id><Coordinates><CoordinateSystem>Gse</CoordinateSystem>${axes}</Coordinates>${times}</Data>`;
}

export const observatories = (end = "2020-01-01T00:00:00Z"): string =>
  `<ObservatoryResponse ${NAMESPACE}><Observatory><Id>iss</Id><Name>Space Station</Name><Resolution>60</Resolution><StartTime>2000-01-01T00:00:00Z</StartTime><EndTime>${end}</EndTime><ResourceId/></Observatory></ObservatoryResponse>`;

export const STATIONS = `<GroundStationResponse ${NAMESPACE}><GroundStation><Id>SPA</Id><Name>South Pole</Name><Location><Latitude>-89.99</Latitude><Longitude>0</Longitude></Location></GroundStation></GroundStationResponse>`;

export const errorPage = (message: string, description: string): string =>
  `<?xml version="1.0"?><!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><body><p class="ErrorMessage"><b>Message</b> ${message}</p><p class="ErrorDescription"><b>Description</b> ${description}</p></body></html>`;

/** Every step from the start of a span to its end, both included. */
export function grid(start: number, end: number, stepMs: number): number[] {
  return Array.from(
    { length: Math.floor((end - start) / stepMs) + 1 },
    (_, n) => start + n * stepMs,
  );
}

/** Answers a GET or POST for locations. Each satellite has a sample every 12 minutes. */
export function answerLocations({ url, body }: Received): Answer {
  const [, , ids = "", range = ""] = url.pathname.split("/");
  const all = (pattern: RegExp) => Array.from(body.matchAll(pattern), ([, text = ""]) => text);
  const times = body
    ? all(/<(?:Start|End)>([^<]*)/g)
    : range.split(",").map((time) => time.replace(/(....)(..)(..T..)(..)/, "$1-$2-$3:$4:"));
  const [start = 0, end = 0] = times.map(Date.parse);
  const factors = all(/<ResolutionFactor>(\d+)/g);
  const data = (body ? all(/<Id>([^<]*)/g) : ids.split(",")).map((id, index) => {
    const factor = Number(factors[index] ?? url.searchParams.get("resolutionFactor") ?? 1);
    return orbit(id, grid(start, end, 720_000 * factor));
  });
  return { body: response(data.join("")) };
}
