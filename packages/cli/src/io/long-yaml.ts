import {
  binaryTag,
  CORE_SCHEMA,
  constructFromEvents,
  defineMappingTag,
  defineScalarTag,
  defineSequenceTag,
  EVENT_ID,
  type Event,
  legacyMapTag,
  mergeTag,
  parseEvents,
  type Schema,
  seqTag,
  timestampTag,
  YAML11_SCHEMA,
  YAMLException,
} from "js-yaml";
import { outlineOf } from "./long-yaml-outline.ts";
import { MAX_DEPTH, type Parsed, type Refuse } from "./parsed.ts";

/** The parser cannot be stopped halfway, and keeps a few objects for each of these marks. */
const MARK = /[,[{]|[-?:](?=[\s,[\]{}])|^\.\.\./gm;
const MAX_MARKS = 500_000;
const MAX_MERGED_KEYS = 1_000_000;
const BLOCK_TEXT = /[|>][-+\d]*[ \t]*(?:#|$)/m;
const BREAK_BEFORE_CLOSER = /\r?\n(?= *[\]}])(?<!#.*\r?\n)/g;

/** Python writes tags such as `!!python/tuple`. What they stand before is read as it is. */
const ANY_TAG = { matchByTagPrefix: true, identify: () => false };
const lenient = (schema: Schema): Schema =>
  schema.withTags(
    legacyMapTag,
    defineScalarTag("", { ...ANY_TAG, resolve: (source) => source }),
    defineSequenceTag("", { ...seqTag, ...ANY_TAG }),
    defineMappingTag("", { ...legacyMapTag, ...ANY_TAG }),
  );

function schemaFor([first]: Event[]): Schema {
  const directives = first?.type === EVENT_ID.DOCUMENT ? first.directives : [];
  if (directives.some((one) => one.kind === "yaml" && one.version === "1.1")) {
    return lenient(YAML11_SCHEMA);
  }
  const dateIfTagged = defineScalarTag(timestampTag.tagName, { ...timestampTag, implicit: false });
  return lenient(CORE_SCHEMA.withTags(mergeTag, binaryTag, dateIfTagged));
}

function limitSize(text: string, refuse: Refuse): void {
  let marks = 0;
  for (const { index } of text.matchAll(MARK)) {
    if (++marks <= MAX_MARKS) continue;
    refuse(index, `The YAML has more than ${MAX_MARKS} keys and items. Use JSON for more.`);
  }
}

/** People put a closing bracket under its key, which this parser refuses. Offsets stay as they are. */
function eventsOf(text: string): Event[] {
  // The outline holds the exact limit. This one only spares the parser's stack.
  const options = { maxDepth: 2 * MAX_DEPTH };
  try {
    return parseEvents(text, options);
  } catch (error) {
    const at = error instanceof YAMLException ? error.mark?.position : undefined;
    if (at === undefined || !/[\]}]/.test(text.charAt(at)) || BLOCK_TEXT.test(text)) throw error;
    return parseEvents(
      text.replace(BREAK_BEFORE_CLOSER, (end) => " ".repeat(end.length)),
      options,
    );
  }
}

/** Reads YAML that is too long for `yaml.ts`, whose parser takes a kilobyte for each value. */
export function parse(source: string, refuse: Refuse): Parsed {
  limitSize(source, refuse);
  try {
    const events = eventsOf(source);
    const { offsetOf } = outlineOf(events, source, refuse);
    const options = { source, schema: schemaFor(events), maxTotalMergeKeys: MAX_MERGED_KEYS };
    return { value: constructFromEvents(events, options)[0], offsetOf };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const problem = error.reason.includes("maxDepth")
      ? `The YAML is nested more than ${MAX_DEPTH} levels deep.`
      : `This is not valid YAML: ${error.reason.slice(0, 200)}.`;
    return refuse(Math.min(error.mark?.position ?? 0, source.length), problem);
  }
}
