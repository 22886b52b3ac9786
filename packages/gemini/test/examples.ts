import { serve } from "@aeon/test-kit";
import { Gpp } from "./gpp.ts";

export async function standIns(gpp = new Gpp()): Promise<Record<string, string>> {
  const { url } = await serve(({ url: { pathname }, body }) =>
    pathname === "/too"
      ? { body: `${new URLSearchParams(body).get("prog")}-40` }
      : { json: gpp.answer(body) },
  );
  return {
    AEON_GEMINI_API_ROOT: url,
    AEON_GEMINI_TOKEN: "test-key",
    AEON_GEMINI_OCS_API_ROOT: url,
    AEON_GEMINI_OCS_EMAIL: "observer@example.org",
    AEON_GEMINI_OCS_PASSWORD: "test-password",
  };
}
