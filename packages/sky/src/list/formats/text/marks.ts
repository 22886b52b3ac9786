/** Empty rows, rules, and the fence of a code block. */
export const NOTHING = /^[\s,;|"=+:_.\u2500-\u257f-]*$|^```/;
/** Spreadsheets write their errors with a `#` too. In IDL and ACP, `;` begins a remark. */
export const COMMENT =
  /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|[!%]|\/\/|;(?=[^;]*$)(?= \p{L}|\p{L}.*[ ,].*[ ,]))/u;
/** What nearly every row has, and a header or a row of units has not. */
export const FIGURES = /(?<!19\d|200)\d[.,:]\d\d/;

export const isContent = (line: string): boolean => !NOTHING.test(line) && !COMMENT.test(line);

/** A quick test of whether a line could name two coordinates. */
export const mayNameCoordinates = (line: string): boolean =>
  /r\.?a|asc|asz|alpha|α|\bal[12]|\ba[dr]\b|lon|\bg?l(?:ii)?\b|coord|position|赤|ecc|\be\b/i.test(
    line,
  ) && /d[eé]|δ|lat|\bg?b(?:ii)?\b|coord|position|赤|\bom\b/i.test(line);
