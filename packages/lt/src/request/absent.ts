import type { Issue } from "@aeon/core";
import { isUnknownKey } from "@aeon/core/requests";

/** What other observatories take and this one does not, by the path that people try. */
const REASONS: [path: RegExp, reason: string][] = [
  [
    /(moon|lunar)[^.]*$/i,
    "The server stores no limit on the Moon. Use constraints.maxSkyBrightnessMag.",
  ],
  [/priority$/i, "Leave it out: 0 takes over the telescope, and no other changes anything."],
  [/^series\.count$/, "The server keeps no count. A series repeats until its window ends."],
  [/^windows$/, 'The server keeps one window. Write "window", and make a request for each.'],
];

/** Says why a key is unknown, where no other spelling of it would do. */
export function explainAbsent(issue: Issue): Issue {
  const found = isUnknownKey(issue) && REASONS.find(([path]) => path.test(issue.path.join(".")));
  return found ? { ...issue, suggestion: found[1] } : issue;
}
