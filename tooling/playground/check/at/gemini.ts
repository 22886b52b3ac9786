import { gemini, geminiOcs, starterRequest } from "@aeon/gemini";
import { SETUPS } from "../../../../packages/gemini/src/request/starter.ts";
import { starterTrigger } from "../../../../packages/gemini/src/request/trigger.ts";
import type { Observatory } from "../observatory.ts";

export const atGemini: Observatory = {
  requests: gemini().requests,
  instruments: SETUPS,
  starter: (setup) => starterRequest(setup),
};

export const atGeminiOcs: Observatory = {
  requests: geminiOcs().requests,
  instruments: ["gn-trigger", "gs-trigger"],
  starter: (name) => starterTrigger(name),
};
