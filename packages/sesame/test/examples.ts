import { serve } from "@aeon/test-kit";

const STAR = "<jradeg>269.45</jradeg><jdedeg>4.69</jdedeg><plx><v>547</v></plx>";

/** What the examples of the reference run against. The reply is made up. */
export async function standIns() {
  const { url } = await serve(() => ({
    body: `<Sesame><Target><Resolver name="S=Simbad">${STAR}</Resolver></Target></Sesame>`,
  }));
  return { AEON_SESAME_API_ROOT: url };
}
