import { createHash } from "node:crypto";
import { serve } from "@aeon/test-kit";

export async function all(list) {
  const items = [];
  for await (const item of list) items.push(item);
  return items;
}

export const contentOf = (id) => Buffer.from(`frame ${id} `.repeat(2000));

/**
 * An archive of one request's frames, and its file store. Like the real one it pages by cursor only
 * when asked, gives too low a count otherwise, and shows an anonymous caller other frames.
 */
export async function fakeArchive(count, { change = (frame) => frame, file = () => {} } = {}) {
  const store = await serve((call, response) => {
    const id = Number(call.url.pathname.slice(1));
    const answer = file(id, call, response);
    return answer === "taken" ? undefined : (answer ?? { body: contentOf(id) });
  });
  const frame = (id, signature = "listed") => {
    const url = `${store.url}${id}?signature=${signature}`;
    const md5 = createHash("md5").update(contentOf(id)).digest("hex");
    return change({ id, filename: `${id}.fits`, url, request_id: 70, version_set: [{ md5, url }] });
  };
  const archive = await serve(({ url, headers }) => {
    const [, id, part] = /^\/frames\/(\d+)\/(\w*)/.exec(url.pathname) ?? [];
    if (part === "related") return { json: [frame(901), frame(902)] };
    if (part === "headers") return { json: { data: { AIRMASS: 1.2 } } };
    if (id) return { json: frame(Number(id), "fresh") };
    if (url.pathname === "/frames/aggregate/") return { json: { sites: ["lsc"], filters: null } };
    if (url.pathname === "/profile/") {
      return { json: { username: "me", profile: { proposals: ["P1"] } } };
    }
    if (headers.authorization !== "Token abc") return { json: { results: [frame(9000)] } };
    const from = Number(url.searchParams.get("cursor"));
    const to = Math.min(from + 100, count);
    const results = Array.from({ length: to - from }, (_, index) => frame(from + index + 1));
    if (url.searchParams.get("pagination_style") !== "cursor") {
      return { json: { count: 1, count_estimated: true, next: null, results } };
    }
    const next = new URL(url);
    next.searchParams.set("cursor", `${to}`);
    return { json: { next: to < count ? next : null, results } };
  });
  return { store, archive, env: { AEON_LCO_ARCHIVE_ROOT: archive.url, AEON_LCO_TOKEN: "abc" } };
}

/** A portal that keeps groups. `onSubmit` decides what becomes of each submission. */
export async function fakePortal(onSubmit = ({ commit }) => ({ status: 201, json: commit() })) {
  const groups = [];
  const add = (body, fields = {}) => {
    const id = groups.length + 1;
    const requests = body.requests.map((one) => ({ ...one, id: id * 70, state: "PENDING" }));
    groups.unshift({ ...body, id, state: "PENDING", submitter: "me", requests, ...fields });
    return groups[0];
  };
  const server = await serve(({ method, url, body }, response) => {
    if (method === "POST") {
      const sent = JSON.parse(body);
      return onSubmit({ commit: () => add(sent), cut: () => void response.destroy(), sent, add });
    }
    if (url.pathname === "/profile/") return { json: { username: "me" } };
    const [, id] = /^\/requestgroups\/(\d+)\//.exec(url.pathname) ?? [];
    if (id) return { json: groups.find((group) => group.id === Number(id)) };
    const name = url.searchParams.get("name") ?? "";
    const found = groups.filter((group) => group.name.includes(name));
    return { json: { results: found.slice(0, Number(url.searchParams.get("limit"))) } };
  });
  const posts = () => server.calls.filter(({ method }) => method === "POST").length;
  return { ...server, groups, add, posts };
}
