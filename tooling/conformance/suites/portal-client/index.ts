import type { Figure } from "@aeon/harness";
import { type Portal, startPortal } from "@aeon/portal";
import { endpointChecks, TELEMETRY } from "./endpoints.ts";
import { kills } from "./kills.ts";
import { namesakes } from "./namesakes.ts";
import { ADD_COLLEAGUE, listen, NOW } from "./scene.ts";
import { faultySubmissions, paging } from "./submissions.ts";

async function endpoints(portal: Portal): Promise<Figure> {
  const checks = Object.entries(await endpointChecks(portal));
  let passed = 0;
  for (const [endpoint, check] of checks) {
    await check().then(
      () => passed++,
      (error: unknown) => console.error(`  ${endpoint}`, error),
    );
  }
  return {
    what: "endpoints that answer the client as expected, each list under its filters",
    measured: `${passed} of ${checks.length}`,
    target: "all",
    met: passed === checks.length,
  };
}

export default async function* portalClient(): AsyncGenerator<Figure> {
  using openSearch = await listen((_, response) => {
    const hits = { total: { value: TELEMETRY.length }, hits: TELEMETRY };
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ hits }));
  });
  await using portal = await startPortal({ now: NOW, env: { OPENSEARCH_URL: openSearch.url } });
  await portal.shell(ADD_COLLEAGUE);
  yield await endpoints(portal);
  yield* faultySubmissions(portal);
  yield* namesakes(portal);
  yield* kills(portal);
  yield* paging(portal);
}
