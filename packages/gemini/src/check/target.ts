import { quote } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import type { Fields } from "../request/schema.ts";

type Target = Salvaged<Fields["target"]>;

function checkKey(
  { keyType, des, ephemeris }: NonNullable<Target["nonsidereal"]>,
  report: Report,
): void {
  const path = ["target", "nonsidereal"];
  if (report.isDamaged(path)) return;
  if (ephemeris ? keyType || des : !keyType || !des) {
    report.error({ code: "one-of", path, message: "Give keyType and des, or an ephemeris alone." });
  } else if (/^(ASTEROID_OLD|MAJOR_BODY)$/.test(keyType ?? "") && !/^-?\d+$/.test(des ?? "")) {
    const message = `des is ${quote(des)}; ${keyType} takes a whole number.`;
    report.error({ code: "designation", path: [...path, "des"], message });
  }
}

export function checkTarget(
  { sidereal, nonsidereal, sourceProfile }: Target,
  report: Report,
): void {
  const isPlaceDamaged = ["sidereal", "nonsidereal"].some((key) =>
    report.isDamaged(["target", key]),
  );
  if (!sidereal === !nonsidereal && !isPlaceDamaged) {
    const message = "Give exactly one of sidereal and nonsidereal.";
    report.error({ code: "one-of", path: ["target"], message });
  }
  if (nonsidereal) checkKey(nonsidereal, report);
  if (sourceProfile?.point?.bandNormalized?.brightnesses?.length === 0) {
    report.error({
      code: "brightness",
      path: ["target", "sourceProfile"],
      message: "The target has no brightness, without which GPP never lets it be observed.",
      suggestion:
        'Give one, such as { band: "SLOAN_R", value: 18.5, units: "AB_MAGNITUDE" }; in code, pointSource writes it.',
    });
  }
}
