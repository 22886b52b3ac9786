import { homedir } from "node:os";
import type { Environment } from "@aeon/core";

/** Any other part of a path could be a key or a name. */
const PLAIN_SEGMENT = /^(api|v?\d\d?|)$/;
const WEB_ADDRESS = /\b[a-z][a-z\d]*:\/\/\S*[^\s.,;)]/gi;
/** Folders may have blanks in their names, so a path is taken to run to the end of its line. */
const FILE_PATH = /(?<=^|[\s(])(?:file:\/\/|[A-Z]:\\|\\\\|~?\/)\S.*/gm;

/** An address without its login, its query, or the parts of its path that could be private. */
export function redactUrl(text: string): string {
  if (!URL.canParse(text)) return "something that is not a URL";
  const { protocol, host, pathname } = new URL(text);
  if (!host) return "something that is not a URL";
  const segments = pathname.split("/");
  const cut = segments.findIndex((segment) => !PLAIN_SEGMENT.test(segment));
  return `${protocol}//${host}${cut < 0 ? pathname : [...segments.slice(0, cut), "…"].join("/")}`;
}

/** A setting's value, if its name shows that it is no secret. */
export function shownValue(name: string, value: string): string | undefined {
  if (name.endsWith("_ROOT")) return redactUrl(value);
  return /_(MS|RETRIES|PROTOCOL)$/.test(name) && /^[\d.]+$/.test(value) ? value : undefined;
}

function asWord(text: string): RegExp {
  const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(text.length < 8 ? `(?<![a-z\\d])${literal}(?![a-z\\d])` : literal, "gi");
}

/**
 * An error's message, made safe to paste. It ends where a quotation begins, since there is no
 * knowing which of a service's words name the user.
 */
export function redactMessage(message: string, env: Environment): string {
  const masked = Object.entries(env)
    .map(([name, value = ""]) => [name, value.trim()] as const)
    .filter(([name, value]) => name.startsWith("AEON_") && value && !shownValue(name, value))
    .map(([, value]) => value)
    .sort((a, b) => b.length - a.length)
    .reduce(
      (text, secret) => text.replace(asWord(secret), "***"),
      message.replace(FILE_PATH, "…").replace(WEB_ADDRESS, redactUrl),
    );
  const home = homedir();
  return (home.length > 1 ? masked.replaceAll(home, "~") : masked)
    .replace(/(?:["“]|(?<!\w)').*/s, "…")
    .replace(/\s+/g, " ");
}
