import { parseXml, refuseInput, type XmlElement } from "@aeon/core/xml";
import type { Job } from "../../../../packages/salt/test/stand-in.ts";

/** Random codes, and the labels of parts that only hold other parts. */
const ARBITRARY = /(TargetCode|Target\/@id|(?<!\/Block|Target)\/Name)$/;

/** AEONlib's known faults: where each shows, and what AEONlib has there. */
const FAULTS: [fault: string, path: RegExp, theirs: RegExp][] = [
  ["drops the pool", /InPool/, /^nothing$/],
  ["drops the most visits", /MaxVisits/, /^nothing$/],
  ["drops the notification", /Notification/, /^Normal$/],
  ["drops RSS's dither", /Rss\/Dithering/, /^nothing$/],
  ["writes NIRWALS's offsets in degrees", /NirDitherStep.*Offset\/[XY]$/, /^-?0\.00277/],
  ["rounds seconds to 60", /Coordinates\/RightAscension$/, /:60$/],
  ["misspells station 0", /ArtStation/, /^0_0\.00$/],
  ["takes a Julian epoch for a calendar year", /ProperMotionAndEpoch\/Epoch$/, /-01-01T00:00:00/],
];

const canonical = (text: string): string =>
  text === "" || Number.isNaN(+text) ? text : `${+(+text).toPrecision(12)}`;

/** Every value of an upload by its path. An attachment stands for its ending and content. */
function valuesOf({ fields, files, xml }: Job): Map<string, string> {
  const values = new Map(Object.entries(fields)).set("files", `${Object.keys(files).length}`);
  function textOf({ name, text, children }: XmlElement): string {
    if (name === "Path")
      return `${text.split(".").at(-1)}: ${new TextDecoder().decode(files[text])}`;
    return children.length > 0
      ? children.map((part) => canonical(part.text)).join(":")
      : canonical(text);
  }
  function visit(element: XmlElement, path: string): void {
    for (const [name, value] of Object.entries(element.attributes))
      values.set(`${path}/@${name}`, value);
    if (element.children.length === 0 || element.name === "RightAscension") {
      values.set(path, textOf(element));
      return;
    }
    for (const child of element.children) {
      const place = element.children.filter(({ name }) => name === child.name).indexOf(child);
      visit(child, `${path}/${child.name}${place > 0 ? `[${place}]` : ""}`);
    }
  }
  visit(parseXml(xml, refuseInput("Blocks.xml")), "");
  return values;
}

/** How two uploads differ. One that is AEONlib's fault is named as that. */
export function compare(aeon: Job, aeonlib: Job): { isFault: boolean; what: string }[] {
  const [ours, theirs] = [valuesOf(aeon), valuesOf(aeonlib)];
  return [...new Set([...ours.keys(), ...theirs.keys()])]
    .filter((path) => !ARBITRARY.test(path) && ours.get(path) !== theirs.get(path))
    .map((path) => {
      const [own, other] = [ours.get(path) ?? "nothing", theirs.get(path) ?? "nothing"];
      const [fault] =
        FAULTS.find(([, where, value]) => where.test(path) && value.test(other)) ?? [];
      return { isFault: fault !== undefined, what: fault ?? `${path} is ${own}, not ${other}` };
    });
}
