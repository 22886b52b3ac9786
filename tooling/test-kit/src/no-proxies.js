// A proxy on loopback would carry a test's call off this machine. So the variables are put aside,
// where `python()` finds them for pip. A process that inherits that keeps the ones a test gave it.
if (process.env.PROXIES_PUT_ASIDE === undefined) {
  const proxies = Object.entries(process.env).filter(([name]) => /^[a-z]+_proxy$/i.test(name));
  for (const [name] of proxies) delete process.env[name];
  process.env.PROXIES_PUT_ASIDE = JSON.stringify(Object.fromEntries(proxies));
}
