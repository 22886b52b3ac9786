/** An IP address as a string of 32 or 128 bits. Undefined for anything else. */
function bitsOf(text: string): string | undefined {
  const binary = (value: number, width: number): string => value.toString(2).padStart(width, "0");
  if (/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) {
    return text.replace(/(\d+)\.?/g, (_, octet: string) => binary(Number(octet), 8));
  }
  const address = `http://[${text.replace(/^\[|\]$/g, "")}]`;
  if (!URL.canParse(address)) return undefined;
  const [head = "", tail = ""] = new URL(address).hostname
    .slice(1, -1)
    .split("::")
    .map((half) => half.replace(/(\w+):?/g, (_, hex: string) => binary(parseInt(hex, 16), 16)));
  return head + tail.padStart(128 - head.length, "0");
}

function isInNetwork(hostBits: string, entry: string): boolean {
  const [address = "", prefix] = entry.split("/");
  const bits = bitsOf(address);
  const length = Number(prefix) || hostBits.length;
  if (bits?.length !== hostBits.length || length > bits.length) return false;
  return hostBits.startsWith(bits.slice(0, length));
}

const bare = (name: string): string => name.toLowerCase().replace(/^\.|\.$/g, "");

/**
 * Whether a `NO_PROXY` list names a host, by curl's rules: a name stands for its subdomains too,
 * an address may have a prefix length, and `*` is a wildcard only as the whole list.
 */
export function isListed(hostname: string, list: string): boolean {
  if (list === "*") return true;
  const hostBits = bitsOf(hostname);
  return list
    .split(/[\s,]+/)
    .some((entry) =>
      hostBits ? isInNetwork(hostBits, entry) : `.${bare(hostname)}`.endsWith(`.${bare(entry)}`),
    );
}
