import { type Answer, type Received, serve, type TestServer } from "@aeon/test-kit";

export const KEY = "0123456789abcdef-key";

export const rpc = (result: unknown): Answer => ({ json: { jsonrpc: "2.0", result, id: null } });
export const rpcError = (code: number, message: string, status = 200): Answer => ({
  status,
  json: { jsonrpc: "2.0", error: { code, message }, id: null },
});
export const listOf = <Item extends { packed: string }>(items: Item[]): Answer =>
  rpc({
    num: items.length,
    ids: items.map(({ packed }) => packed),
    objects: Object.fromEntries(items.map((item) => [item.packed, item])),
  });

/** A made-up orbit, whose perihelion is at its epoch of 2026-03-21. */
export const orbitOf = (packed: string, object: string, elements = {}) => ({
  object,
  packed,
  elements: {
    "central body": "Sun",
    frame: "J2000 ecliptic",
    epoch: 2461120.5,
    Tp: 2461120.5,
    a: 2.4,
    M: 0,
    e: 0.5,
    q: 1.2,
    i: 3,
    asc_node: 170,
    arg_per: 10,
    H: 20,
    ...elements,
  },
});

/** Best first. On 2026-03-21 the opposition point is at ecliptic longitude 180°. */
export const ORBITS = [
  orbitOf("ZT0a1b2", "ZT0a1b2", { "central body": "Earth", a: 0.002, q: 0.001 }),
  orbitOf("K26F01A", "2026 FA1"),
  orbitOf("K26E00B", "2026 EB", { arg_per: 190 }),
  orbitOf("54321", "(54321)", { a: 24, e: 0.95, arg_per: 20 }),
];

export const OBSERVATION = [
  "     K26F01A* C2026 03 20.25000012 00 30.000-00 30 00.00",
  "         19.50GV     W85",
].join("");

/** Writes over a record from a column, counted from 1. */
export const put = (line: string, column: number, text: string) =>
  line.slice(0, column - 1) + text + line.slice(column - 1 + text.length);

function answer({ url, body }: Received): Answer {
  const query = body ? new URLSearchParams(body) : url.searchParams;
  const asked = [...query.getAll("object"), ...query.getAll("object[]")];
  const orbits = asked.map((id) => ORBITS.find(({ packed }) => packed === id));
  if (orbits.includes(undefined)) return rpcError(-32602, "Unknown object specified.");
  switch (url.pathname) {
    case "/targets/":
      return listOf(
        ORBITS.slice(0, Number(query.get("num") ?? 99)).map(({ packed }, index) => ({
          packed,
          priority: "high",
          score: 9 - index,
          cost: 3,
          vmag: 19.5,
          "ra deg": 180,
          "dec deg": -0.5,
        })),
      );
    case "/orbit/":
      return listOf(asked.length > 0 ? orbits : ORBITS);
    case "/ephem/":
      return query.get("format") === "text"
        ? { body: "#(W85) 2026 FA1\n2026 03 21 00:00\n" }
        : rpc({
            entries: [{ JD: 2461120.5, ISO_time: "2026-03-21T00:00:00Z", RA: 180, Dec: -0.5 }],
          });
    case "/obs/":
      return { body: `${OBSERVATION}\n` };
    case "/uncert/":
      return { body: "# JD 2461120.500000 = 2026 Mar 21 00:00\n0.0 0.0\n-1.5 2.5\n" };
    default:
      return query.get("key") === KEY ? rpc(true) : rpcError(-32602, "Invalid API key.");
  }
}

/** A server that answers as NEOfixer's document says, with made-up objects. */
export const serveNeofixer = (): Promise<TestServer> => serve(answer);
