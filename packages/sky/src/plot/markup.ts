type Attributes = Record<string, string | number | undefined>;

const INK = "#1f2933";
export const MUTED_INK = "#52606d";
export const FONT_PX = 12;

/** Keeps any text as text, and drops what XML cannot hold. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A coordinate, to a tenth of a pixel. */
export const pixel = (value: number): string => `${Math.round(value * 10) / 10}`;

/** @param children - Markup, already escaped. */
export function element(name: string, attributes: Attributes, children?: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ""
      : ` ${key}="${typeof value === "number" ? pixel(value) : escapeXml(value)}"`,
  );
  return `<${name}${pairs.join("")}${children === undefined ? "/>" : `>${children}</${name}>`}\n`;
}

export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return element("text", { x, y, fill: INK, ...attributes }, escapeXml(content));
}

/** A generous guess, since fonts are the viewer's. */
export const textWidth = (content: string, fontPx = FONT_PX): number =>
  content.length * fontPx * 0.56;

/** Cuts text to a width. The middle goes, since names from one catalogue differ at their ends. */
export function fitted(content: string, width: number, fontPx = FONT_PX): string {
  const most = Math.floor(width / textWidth("x", fontPx));
  if (content.length <= most) return content;
  const kept = Math.max(most - 1, 0);
  const head = content.slice(0, Math.floor(kept / 2));
  return `${head}…${content.slice(content.length - (kept - head.length))}`;
}

/** Breaks a sentence into lines that fit a width. */
export function wrapped(content: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of content.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    // Running text is narrower than the guess for a label.
    if (lines.length > 0 && textWidth(longer) * 0.9 <= width) lines[lines.length - 1] = longer;
    else lines.push(fitted(word, width));
  }
  return lines;
}
