import { OutcomeUnknownError } from "@aeon/core";
import { scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { group, NOW } from "../test/groups.ts";
import { fakePortal } from "../test/services.ts";
import { lco } from "./lco.ts";

function submitter(portal, options = {}) {
  const { requests } = lco({ apiRoot: portal.url, token: "abc", recoveryMs: 0, ...options });
  return (body = group(), signal = undefined) => requests.submit(body, { now: NOW, signal });
}

test.each([
  ["a reset", ({ cut }) => cut()],
  ["a 502", () => ({ status: 502, body: "<html>Bad gateway</html>" })],
  ["silence", () => undefined],
  ["half a reply", () => ({ status: 201, body: '{"id": 2, "sta' })],
])("finds the group after %s, and not its older equal", async (_, fault) => {
  const portal = await fakePortal((call) => call.commit() && fault(call));
  portal.add(group());
  expect(await submitter(portal, { timeoutMs: 3000 })()).toMatchObject({ id: 2, state: "PENDING" });
  expect(portal.posts()).toBe(1);
});

test("finds a group that lands after the first look", async () => {
  let land = () => {};
  const portal = await fakePortal(({ commit, cut }) => {
    land = commit;
    return cut();
  });
  const lateFetch = async (url, init) => {
    const reply = await fetch(url, init);
    if (portal.groups.length === 0) land();
    return reply;
  };
  const submit = submitter(portal, { recoveryMs: 30_000, fetch: lateFetch });
  expect(await submit()).toMatchObject({ id: 1 });
});

test.each([
  ["an older equal", () => {}],
  ["a longer name", ({ add, sent }) => add({ ...sent, name: "M42 b" })],
  ["another exposure", ({ add }) => add(group({ exposure: { exposure_time: 31 } }))],
  ["another window", ({ add }) => add(group({ request: { windows: [{ end: "2027-01-01" }] } }))],
  ["a colleague's equal", ({ add, sent }) => add(sent, { submitter: "other" })],
  ["one of two new equals", ({ commit }) => commit() && commit()],
])("does not take %s for the group", async (_, meanwhile) => {
  const portal = await fakePortal((call) => {
    meanwhile(call);
    return call.cut();
  });
  portal.add(group());
  const error = await submitter(portal)().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(OutcomeUnknownError);
  expect(error.message).toContain("aeon lco groups --name M42 --proposal LCO2026B-001");
  expect(portal.posts()).toBe(1);
});

test("still submits when the list cannot be read, but then claims no group", async () => {
  const portal = await fakePortal(({ cut }) => cut());
  portal.add(group({ name: "it's $HOME" }));
  const blindAtFirst = (url, init) =>
    portal.posts() > 0 || init.method === "POST" ? fetch(url, init) : Response.json({});
  const submit = submitter(portal, { fetch: blindAtFirst });
  await expect(submit(group({ name: "it's $HOME" }))).rejects.toThrow(
    /same request as group 1, .* --name 'it'\\''s \$HOME'/s,
  );
});

test("claims no group while it cannot learn whose it is", async () => {
  const portal = await fakePortal(({ add, sent, cut }) => add(sent, { submitter: "x" }) && cut());
  const noProfile = (url, init) =>
    url.endsWith("profile/") ? new Response("", { status: 503 }) : fetch(url, init);
  const submit = submitter(portal, { fetch: noProfile, retries: 0 });
  await expect(submit()).rejects.toThrow(OutcomeUnknownError);
});

test("of two equal submissions at once, only the one that landed succeeds", async () => {
  const portal = await fakePortal(({ commit, cut }) => {
    if (portal.posts() === 1) commit();
    return cut();
  });
  const submit = submitter(portal);
  const outcomes = await Promise.allSettled([submit(), submit()]);
  expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
});

test("an abort in flight is an unknown outcome, without a long search", async () => {
  const controller = new AbortController();
  const portal = await fakePortal(() => void controller.abort());
  const submit = submitter(portal, { recoveryMs: 3_600_000 });
  await expect(submit(group(), controller.signal)).rejects.toThrow(OutcomeUnknownError);
});

test("a key alone makes a call safe to repeat, also from another client", async () => {
  const portal = await fakePortal();
  const options = { apiRoot: portal.url, token: "abc", env: { AEON_STATE_DIR: scratchFolder() } };
  const submit = () => lco(options).requests.submit(group(), { now: NOW, key: "alert" });
  expect([await submit(), await submit()]).toMatchObject([{ id: 1 }, { id: 1, earlier: true }]);
  expect(portal.posts()).toBe(1);
});
