import { scratchFolder, serve } from "@aeon/test-kit";
import { ACCOUNT, type Call, Phase2 } from "./phase2.ts";

/** @param before - Awaited before each call is answered. */
export async function standIns(
  server = new Phase2(),
  before?: (call: Call) => unknown,
): Promise<Record<string, string>> {
  const { url } = await serve(async ({ method, url: { pathname: path }, headers, body }) => {
    const call = { method, path, headers: headers as Call["headers"], body };
    await before?.(call);
    return server.answer(call);
  });
  return {
    AEON_ESO_API_ROOT: url,
    AEON_ESO_USERNAME: ACCOUNT.username,
    AEON_ESO_PASSWORD: ACCOUNT.password,
    AEON_STATE_DIR: scratchFolder(),
  };
}
