import { onTestFinished, vi } from "vitest";
import { listen } from "./listen.ts";
import { now } from "./requests.ts";
import { ACCOUNT, StandIn } from "./stand-in.ts";

export async function standIns(standIn = new StandIn()): Promise<Record<string, string>> {
  const { url, close } = await listen(standIn);
  vi.useFakeTimers({ now, toFake: ["Date"] });
  onTestFinished(close);
  onTestFinished(() => void vi.useRealTimers());
  return {
    AEON_SALT_API_ROOT: url,
    AEON_SALT_USERNAME: ACCOUNT.username,
    AEON_SALT_PASSWORD: ACCOUNT.password,
  };
}
