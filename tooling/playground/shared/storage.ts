const VERSION = 1;
const keyOf = (name: string): string => `aeon.${VERSION}.${name}`;

/** What the last visit left, if the browser allows storage. */
export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a value for the next visit, or with none forgets it. Gives whether the browser did. */
export function remember(name: string, value?: string): boolean {
  try {
    // First, so that a value with no room leaves no older one to be taken for it.
    localStorage.removeItem(keyOf(name));
    if (value !== undefined) localStorage.setItem(keyOf(name), value);
    return true;
  } catch {
    return false;
  }
}
