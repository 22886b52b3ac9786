import { expect, test } from "vitest";
import { manifestOf, packageIds, read } from "./packages.ts";

test.each(packageIds())("the README of %s stands on its own in a tarball", (id) => {
  const readme = read(`packages/${id}/README.md`);
  const { files } = manifestOf(id);
  const links = Array.from(readme.matchAll(/\]\((?!https?:|#)([^)]+)\)/g), ([, path]) => path);
  expect(links.filter((path) => !files.some((shipped) => path.startsWith(shipped)))).toEqual([]);
  if (readme.includes("```")) expect(readme).toContain("npm install");
  for (const [, page] of readme.matchAll(/`(docs\/\S+\.md)`/g)) expect(read(page)).not.toBe("");
});
