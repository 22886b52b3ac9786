import { expect, test, vi } from "vitest";
import { ftpFile } from "./ftp.ts";

vi.mock("basic-ftp", () => ({
  Client: class {
    access = () => Promise.reject(new Error("No route."));
    close() {}
  },
  FTPError: Error,
}));

test("a server that cannot be reached beside a proxy gets a pointer to https", async () => {
  const open = (env) =>
    ftpFile(new URL("ftp://kernels.test/a.bsp"), "a.bsp", { env, retries: 0 }).open(
      { offsetBytes: 0 },
      {},
    );
  await expect(open({ HTTPS_PROXY: "me:pw@proxy.test:3128" })).rejects.toThrow(
    "No route. FTP does not go through the proxy http://proxy.test:3128; try the server's https address.",
  );
  await expect(open({})).rejects.toThrow(/No route\.$/);
});
