export const ROWS = 90_000;

const RULE = "*".repeat(79);
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** A reply in Horizons's CSV layout, with a row for each minute and made-up values. */
function reply(labels: string, row: (calendar: string, jd: string, at: number) => string): string {
  const rows = Array.from({ length: ROWS }, (_, at) => {
    const time = new Date(Date.UTC(2026, 0, 1, 0, at));
    const iso = time.toISOString();
    const calendar = `2026-${MONTHS[time.getUTCMonth()]}${iso.slice(7, 10)} ${iso.slice(11, 16)}`;
    return row(calendar, (2_461_041.5 + at / 1440).toFixed(9), at);
  });
  const header = [
    "Target body name: Mars (499)",
    "Center body name: Earth (399)",
    "Output units    : KM-S",
  ];
  return [RULE, ...header, RULE, labels, RULE, "$$SOE", ...rows, "$$EOE", RULE].join("\n");
}

export const vectorsReply = (): string =>
  reply("JDTDB, Calendar Date (TDB), X, Y, Z, VX, VY, VZ, LT, RG, RR,", (calendar, jd, at) => {
    const cells = [2e8, 2e8, 4e6, 24, 24, 2, 700, 2e8, 14].map((size, column) =>
      (size * Math.sin(at / 977 + column))
        .toExponential(15)
        .replace(/e([+-])(\d)$/, "E$10$2")
        .padStart(23),
    );
    return `${jd}, A.D. ${calendar}:00.0000,${cells.join()},`;
  });

export const observerReply = (): string =>
  reply(
    " Date__(UT)__HR:MN, Date_________JDUT, , , R.A._(ICRF), DEC_(ICRF), APmag, S-brt, delta, deldot, S-O-T,/r, S-T-O,",
    (calendar, jd, at) => {
      const wave = (middle: number, decimals: number): string =>
        (middle * (1 + Math.sin(at / 977) / 2)).toFixed(decimals).padStart(decimals + 6);
      const place = `${wave(180, 5)},${wave(-20, 5)},${wave(9, 3)},   n.a.`;
      return ` ${calendar}, ${jd},*,m,${place},${wave(2, 14)},${wave(-9, 7)},${wave(90, 4)},/L,${wave(20, 4)},`;
    },
  );
