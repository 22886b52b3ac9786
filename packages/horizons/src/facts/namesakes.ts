/** Moons whose names asteroids have too, such as 52 Europa and 85 Io. */
const MOONS = new Set(
  [
    "adrastea amalthea europa hermippe io leda metis",
    "dione epimetheus pan pandora prometheus rhea",
    "bianca cordelia desdemona ophelia titania galatea larissa",
  ].flatMap((names) => names.split(" ")),
);

export const isAlsoMoon = (name: string): boolean => MOONS.has(name.trim().toLowerCase());
