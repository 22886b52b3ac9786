import { ServiceError } from "@aeon/core";
import type { Probe } from "@aeon/core/cli";
import { FACTS_DATE } from "../facts/instruments.ts";
import { SERVICE } from "../facts/site.ts";
import { lt } from "../lt.ts";

export const probe: Probe = {
  needs: ["API_ROOT"],
  credentials: ["USERNAME", "PASSWORD"],
  facts: { instruments: FACTS_DATE },
  cautions: [
    "The password travels in clear, since the server has only plain HTTP. Use it nowhere else.",
  ],
  async readSignedIn(options) {
    if (await lt(options).ping(options)) return;
    throw new ServiceError("It accepts the credentials, but says that it is not live.", {
      service: SERVICE,
    });
  },
};
