import { serve } from "@aeon/test-kit";
import { swift } from "../src/swift.ts";

export const ACCOUNT = { username: "observer", sharedSecret: "hunter2-hunter2" };

export const request = (changes = {}) => ({
  target_name: "SMC X-3",
  target_type: "Be/X-ray binary",
  ra: 13.02346,
  dec: -72.4345,
  obs_type: "Light Curve",
  xrt_countrate: 0.5,
  immediate_objective: "Follow the decline.",
  science_just: "It measures the magnetic field.",
  exposure: 2000,
  exp_time_just: "1000 counts.",
  ...changes,
});

export const envelope = (name, data) => ({ api_name: name, api_version: "1.2", api_data: data });
export const jobStatus = (data) => ({ json: envelope("Swift_TOO_Status", data) });

/** The payload of the token in a call of version 1.2. */
export function payloadOf({ body }) {
  const [, payload] = new URLSearchParams(body).get("jwt").split(".");
  return JSON.parse(Buffer.from(payload, "base64url").toString());
}

/** Gives the answers in turn, and the last one from then on. */
export const inTurn =
  (...answers) =>
  () =>
    answers.length > 1 ? answers.shift() : answers[0];

/** A server that lets anyone log in, and a client of it. `calls` has the logins too. */
export async function standIn(answer, options = {}) {
  let logins = 0;
  const { url, calls } = await serve((call, response) =>
    call.url.pathname === "/login"
      ? { json: {}, headers: { "set-cookie": `session=cookie-${++logins}; HttpOnly` } }
      : typeof answer === "function"
        ? answer(call, response)
        : answer,
  );
  const settings = { apiRoot: url, env: {}, retries: 0, pollIntervalMs: 1, ...options };
  return { url, calls, client: swift(settings) };
}
