import { serve } from "@aeon/test-kit";
import { ACCOUNT, NodeAgent } from "./node-agent.ts";

export async function standIns(agent = new NodeAgent()): Promise<Record<string, string>> {
  const { url } = await serve(({ body }) => ({ body: agent.answer(body) }));
  return {
    AEON_LT_API_ROOT: url,
    AEON_LT_USERNAME: ACCOUNT.username,
    AEON_LT_PASSWORD: ACCOUNT.password,
  };
}
