import fc from "fast-check";
import { expect, test } from "vitest";
import { ConfigurationError } from "../errors.ts";
import { findProxy, proxyFor } from "./proxy.ts";

const SERVICE = "https://api.service.test/";

test.each([
  [SERVICE, { HTTPS_PROXY: "a", https_proxy: "b", ALL_PROXY: "c" }, "https_proxy"],
  [SERVICE, { HTTPS_PROXY: "a", https_proxy: "", all_proxy: "c" }, "HTTPS_PROXY"],
  [SERVICE, { HTTP_PROXY: "a", ALL_PROXY: "c" }, "ALL_PROXY"],
  [SERVICE, { HTTP_PROXY: "a" }, undefined],
  ["http://service.test/", { HTTP_PROXY: "a", HTTPS_PROXY: "b" }, "HTTP_PROXY"],
  ["http://service.test/", { HTTP_PROXY: "a", REQUEST_METHOD: "GET" }, undefined],
  ["ftp://service.test/", { ALL_PROXY: "c" }, undefined],
])("%s under %o takes %s", (url, env, variable) => {
  expect(proxyFor(url, env)?.variable).toBe(variable);
});

test.each([
  ["proxy.test:3128", "http://proxy.test:3128"],
  ["proxy.test", "http://proxy.test:1080"],
  ["HTTP://Proxy.test:80/", "http://proxy.test:80"],
  ["https://proxy.test", "https://proxy.test:443"],
  ["socks5h://[::1]:9050", "socks5h://[::1]:9050"],
  ["me:pw@proxy.test:8080", "http://proxy.test:8080"],
])("%s is shown as %s", (value, address) => {
  expect(proxyFor(SERVICE, { HTTPS_PROXY: value })).toEqual({ address, variable: "HTTPS_PROXY" });
});

test.each([
  ["me:p%40ss", "me", "p@ss"],
  ["me@campus:p@s/s#100%", "me@campus", "p@s/s#100%"],
  ["CAMPUS%5Cme", "CAMPUS\\me", ""],
])("the credentials %s are read", (given, username, password) => {
  const env = { HTTPS_PROXY: `http://${given}@proxy.test:1` };
  expect(findProxy(new URL(SERVICE), env).login).toEqual({ username, password });
});

test.each(["socks4://me:hidden@proxy.test", "http://me:hidden", "me:hidden@proxy.test:99999"])(
  "%s is refused without being shown",
  (value) => {
    const find = () => proxyFor(SERVICE, { HTTPS_PROXY: value });
    expect(find).toThrow(ConfigurationError);
    expect(find).not.toThrow("hidden");
  },
);

test.each([
  ["api.service.test", "*", true],
  ["api.service.test", "other.test, SERVICE.test", true],
  ["service.test.", ".service.test", true],
  ["service.test", "a.test service.test.", true],
  ["myservice.test", "service.test", false],
  ["service.test", "api.service.test,,", false],
  ["api.service.test", "*.service.test", false],
  ["service.test", "service.test:443", false],
  ["192.0.2.7", "192.0.2.7", true],
  ["192.0.2.7", "2.7", false],
  ["192.0.2.127", "192.0.2.0/25", true],
  ["192.0.2.128", "192.0.2.0/25", false],
  ["[2001:db8::1]", "2001:DB8:0::1", true],
  ["[2001:db8::1]", "2001:db8::/32", true],
  ["[2001:db9::1]", "2001:db8::/32", false],
  ["localhost", "", true],
  ["127.8.0.1", "", true],
  ["[::1]", "", true],
  ["localhost.test", "", false],
])("%s under NO_PROXY=%s goes direct: %s", (host, NO_PROXY, direct) => {
  expect(!proxyFor(`https://${host}/`, { HTTPS_PROXY: "proxy.test", NO_PROXY })).toBe(direct);
});

test("any setting gives a proxy without its credentials, none, or a ConfigurationError", () => {
  fc.assert(
    fc.property(fc.string(), fc.string(), (rest, NO_PROXY) => {
      try {
        const proxy = proxyFor(SERVICE, { HTTPS_PROXY: `me:hidden@${rest}`, NO_PROXY });
        return !proxy?.address.includes("hidden");
      } catch (error) {
        return error instanceof ConfigurationError && !error.message.includes("hidden");
      }
    }),
  );
});
