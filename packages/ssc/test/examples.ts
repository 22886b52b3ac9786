import { serve } from "@aeon/test-kit";
import { answerLocations, response } from "./replies.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const { url } = await serve((call) =>
    call.url.pathname.startsWith("/locations") ? answerLocations(call) : { body: response() },
  );
  return { AEON_SSC_API_ROOT: url };
}
