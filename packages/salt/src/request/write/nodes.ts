import type { XmlNode } from "@aeon/core/xml";

type Child = XmlNode | false | undefined | "";

/** An element with children. Those that are false or undefined are left out. */
export const parent = (name: string, ...children: (Child | Child[])[]): XmlNode => ({
  name,
  children: children.flat().map((child) => child || undefined),
});

/** Elements that hold text, in the order of the keys. Those that are undefined are left out. */
export const leaves = (values: Record<string, XmlNode["text"]>): XmlNode[] =>
  Object.entries(values).flatMap(([name, text]) => (text === undefined ? [] : [{ name, text }]));

export const quantity = (name: string, value: number, units: string): XmlNode =>
  parent(name, leaves({ Value: value, Units: units }));

export const exposure = (seconds: number): XmlNode => quantity("ExposureTime", seconds, "seconds");
