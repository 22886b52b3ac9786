import { ServiceError } from "@aeon/core";
import type { Probe } from "@aeon/core/cli";
import { remoteKernel } from "@aeon/spice-mk/node";
import { genericKernels, genericKernelsDate } from "../facts/generic-kernels.generated.ts";
import { kernelServer } from "../node/cache.ts";

const SIGNATURE = "KPL/LSK";

/** Reads the start of the leap seconds kernel, and keeps none of it. */
export const probe: Probe = {
  facts: { "names of generic kernels": genericKernelsDate },
  async read(options) {
    const file = remoteKernel(kernelServer(options), genericKernels["naif0012.tls"].path, options);
    let head = "";
    for await (const chunk of (await file.open({ offsetBytes: 0 }, options)).chunks) {
      head += new TextDecoder().decode(chunk);
      if (head.length >= SIGNATURE.length) break;
    }
    if (!head.startsWith(SIGNATURE)) throw new ServiceError("It sent no leap seconds kernel.");
  },
};
