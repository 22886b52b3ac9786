import type { Catalogue } from "@aeon/ocs";
import { Author, type Group, inDays, span } from "./groups.ts";
import { breakGroup } from "./mistakes.ts";
import { Random } from "./random.ts";
import { anyTarget, type Fields, star } from "./targets.ts";

/** What is given to both Aeon and the portal. */
export interface Case {
  kind: "group" | "cadence" | "dither" | "mosaic";
  name: string;
  body: Fields;
}

const asJson = (body: Fields): Fields => JSON.parse(JSON.stringify(body));

/** Every other one has a mistake. */
export function groupCase(seed: number, catalogue: Catalogue): Case {
  const random = new Random(seed);
  const group = Author.of(random, catalogue).group();
  const mistake = seed % 2 === 1 ? breakGroup(group, random) : "no mistake";
  return { kind: "group", name: `group ${seed}, ${mistake}`, body: asJson(group) };
}

/** The same group, with its first exposure made longer by so many seconds. */
export function lengthened({ name, body }: Case, moreS: number): Case | undefined {
  const group = structuredClone(body) as Group;
  const [request, ...others] = group.requests;
  const [configuration] = request.configurations;
  const [exposure] = configuration.instrument_configs;
  const isPlain =
    others.length === 0 &&
    exposure.exposure_count === 1 &&
    !request.configuration_repeats &&
    !request.configurations.some(({ repeat_duration }) => repeat_duration) &&
    !/MUSCAT|TRIPLESPEC/.test(`${configuration.instrument_type}`);
  if (!isPlain) return undefined;
  exposure.exposure_time = Number(exposure.exposure_time) + moreS;
  return { kind: "group", name: `${name}, lengthened`, body: group };
}

function pattern(random: Random, names: string[]): Fields {
  const name = random.pick(names);
  return {
    pattern: name,
    ...(name === "grid"
      ? { num_rows: random.whole(1, 4), num_columns: random.whole(1, 3) }
      : { num_points: random.whole(1, 9) }),
    ...random.maybe(0.6, { orientation: random.pick([90, 45, 135, random.real(-360, 360, 1)]) }),
    ...random.maybe(0.5, { center: true }),
  };
}

const EXPANSIONS = {
  cadence(author: Author): Fields {
    const { random } = author;
    const day = random.chance(0.1) ? -random.real(1, 3) : random.real(0, 160);
    const period = random.pick([6, 12, 24, 25.5, 48, random.real(2, 30, 2)]);
    const cadence = {
      ...span(day, Math.max(day, 0) + (period * random.real(2, 12)) / 24),
      period,
      jitter: random.real(0.2, 1.2) * period,
    };
    const requests = [{ ...author.request(day, 1), windows: undefined, cadence }];
    return { ...author.group(), observation_type: "NORMAL", operator: "SINGLE", requests };
  },
  dither(author: Author): Fields {
    const { random } = author;
    return {
      configuration: author.configuration(anyTarget(random, inDays(0))),
      ...pattern(random, ["line", "grid", "spiral"]),
      point_spacing: random.pick([0.125, 2, random.real(0.5, 30)]),
      ...random.maybe(0.4, { line_spacing: random.real(0.5, 30) }),
    };
  },
  mosaic(author: Author): Fields {
    const { random } = author;
    const day = random.real(0, 160);
    const configurations = [author.configuration(star(random, inDays(day)))];
    const overlap = random.chance(0.6);
    return {
      request: { ...author.request(day, 2), configurations },
      ...pattern(random, ["line", "grid"]),
      [overlap ? "point_overlap_percent" : "point_spacing"]: random.real(0, overlap ? 60 : 900),
      ...random.maybe(0.4, {
        [overlap ? "line_overlap_percent" : "line_spacing"]: random.real(0, 60),
      }),
    };
  },
};

export function expansionCase(seed: number, catalogue: Catalogue): Case {
  const random = new Random(-seed);
  const kind = (["cadence", "dither", "mosaic"] as const)[seed % 3] ?? "cadence";
  const body = asJson(EXPANSIONS[kind](Author.of(random, catalogue)));
  return { kind, name: `${kind} ${seed}`, body };
}
