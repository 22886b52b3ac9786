// A file of its own, since the `aeon` program cannot cache code that imports an ES module.

/** A JSON Web Token with this content, signed with HS256. */
export async function signJson(json: unknown, secret: string): Promise<string> {
  const { CompactSign } = await import("jose/jws/compact/sign");
  const encoder = new TextEncoder();
  return new CompactSign(encoder.encode(JSON.stringify(json)))
    .setProtectedHeader({ alg: "HS256", typ: "JWT" })
    .sign(encoder.encode(secret));
}
