import type { TimeWindow } from "@aeon/core";

/** A stretch of time in Unix milliseconds. Lists of them are in order, and do not overlap. */
export type Span = [start: number, end: number];

/** Adds a span that starts no earlier than the last, joining the two if they touch. */
export function append(spans: Span[], start: number, end: number): void {
  if (!(end > start)) return;
  const last = spans.length > 0 ? spans[spans.length - 1] : undefined;
  if (last && start <= last[1]) last[1] = Math.max(last[1], end);
  else spans.push([start, end]);
}

/** Puts any spans in order, and joins those that touch. */
export function unite(spans: readonly Span[]): Span[] {
  const isInOrder = spans.every(
    (span, index) => index === 0 || span[0] >= (spans[index - 1]?.[0] ?? 0),
  );
  const united: Span[] = [];
  for (const span of isInOrder ? spans : spans.toSorted((a, b) => a[0] - b[0])) {
    append(united, span[0], span[1]);
  }
  return united;
}

export function intersect(first: readonly Span[], second: readonly Span[]): Span[] {
  const shared: Span[] = [];
  let [i, j] = [0, 0];
  for (let a = first[0], b = second[0]; a && b; a = first[i], b = second[j]) {
    append(shared, Math.max(a[0], b[0]), Math.min(a[1], b[1]));
    if (a[1] < b[1]) i++;
    else j++;
  }
  return shared;
}

export function subtract(spans: readonly Span[], holes: readonly Span[]): Span[] {
  const between: Span[] = [];
  let from = -Infinity;
  for (const [start, end] of holes) {
    append(between, from, start);
    from = end;
  }
  append(between, from, Infinity);
  return intersect(spans, between);
}

export const totalMs = (spans: readonly Span[]): number =>
  spans.reduce((sum, [start, end]) => sum + end - start, 0);

export const toSpan = ({ start, end }: TimeWindow): Span => [start.getTime(), end.getTime()];

export const toWindow = (span: Span): TimeWindow => ({
  start: new Date(span[0]),
  end: new Date(span[1]),
});
