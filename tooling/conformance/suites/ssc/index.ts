import { join } from "node:path";
import { parseXml, refuseInput, type XmlElement } from "@aeon/core/xml";
import { type Figure, python, root } from "@aeon/harness";
import { type RequestKind, requestFromXml, requestToXml } from "@aeon/ssc";

/** Each value that a request sets, with the names of the elements around it. */
function valuesOf({ name, text, children }: XmlElement, around = ""): string[] {
  const path = `${around}/${name}`;
  if (children.length > 0) return children.flatMap((child) => valuesOf(child, path));
  const value = text.replace("+00:00", "Z");
  return /^(none|false|)$/i.test(text) ? [] : [`${path}=${Number.isNaN(+value) ? value : +value}`];
}

const valuesIn = (xml: string): string[] => valuesOf(parseXml(xml, refuseInput("request")));

/** Where SSC.xsd has what sscws puts elsewhere. */
const inSchema = (value: string): string =>
  value
    .replace("CoordinateOptions/CoordinateOptions", "CoordinateOptions/Filter")
    .replace(/(?<=Conditions\/SpaceRegions\/)(\w+)=true/, "SpacecraftRegion=$1");

export default async function* (): AsyncIterable<Figure> {
  const sscws = python("3.12", join(root, "tooling/bench/suites/ssc/ssc-bench.txt"));
  const script = join(import.meta.dirname, "requests_by_sscws.py");
  const requests = await sscws.run<{ kind: RequestKind; xml: string }[]>(script);
  const faults = requests.flatMap(({ kind, xml }) => {
    try {
      const sent = valuesIn(requestToXml(kind, requestFromXml(kind, xml)));
      return valuesIn(xml).find((value) => !sent.includes(inSchema(value))) ?? [];
    } catch (error) {
      return String(error);
    }
  });
  yield {
    what: "Requests by sscws that are read, and sent with every value that they set",
    measured: [
      `${requests.length - faults.length} of ${requests.length}`,
      ...faults.slice(0, 3),
    ].join("; "),
    target: "all",
    met: faults.length === 0,
  };
}
