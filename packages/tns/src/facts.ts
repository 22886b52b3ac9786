export const SERVICE = "tns";

export const ACCOUNT_HINT =
  "Set AEON_TNS_TOKEN, AEON_TNS_BOT_ID and AEON_TNS_BOT_NAME to the API key, id and name of your bot.";
