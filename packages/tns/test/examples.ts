import { serve } from "@aeon/test-kit";

/** What the examples of the reference run against. The reply is made up. */
export async function standIns() {
  const { url } = await serve(({ url, body }) => {
    const { objname = "2023ixf" } = JSON.parse(new URLSearchParams(body).get("data"));
    const object = { objname, objid: 1, name_prefix: "SN", radeg: 210.91, decdeg: 54.31 };
    const data = url.pathname.endsWith("search") ? [object] : object;
    return { json: { id_code: 200, id_message: "OK", data } };
  });
  return {
    AEON_TNS_API_ROOT: url,
    AEON_TNS_TOKEN: "0123456789abcdef",
    AEON_TNS_BOT_ID: "12",
    AEON_TNS_BOT_NAME: "my_bot",
  };
}
