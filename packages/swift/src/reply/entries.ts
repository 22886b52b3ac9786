import { type Fields, unusable } from "./fields.ts";
import { findStatus } from "./status.ts";

/** The list in an answer. Only an answer that was accepted may leave an empty one out. */
export function entriesOf(answer: Fields, key = "entries"): Fields[] {
  if (key in answer.all || findStatus(answer)?.state === "Accepted") return answer.children(key);
  throw unusable(`it has no ${key}`);
}
