import { isRecord } from "../words.ts";

const sortKeys = (_: string, value: unknown): unknown =>
  isRecord(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/**
 * Names some values without giving them away, whatever the order of their keys.
 * Journals are stored under these names, so the result must never change.
 */
export async function digest(...values: unknown[]): Promise<string> {
  const bytes = new TextEncoder().encode(JSON.stringify(values, sortKeys));
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 16);
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
