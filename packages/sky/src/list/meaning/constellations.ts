const NAMES =
  "Andromeda|Antlia|Apus|Aquarius|Aquila|Ara|Aries|Auriga|Bo[oö]tes|Caelum|Camelopardalis|Cancer|Canes Venatici|Canis M(?:aj|in)or|Capricornus|Carina|Cassiopeia|Centaurus|Cepheus|Cetus|Chamaeleon|Circinus|Columba|Coma Berenices|Corona (?:Austr|Bore)alis|Corvus|Crater|Crux|Cygnus|Delphinus|Dorado|Draco|Equuleus|Eridanus|Fornax|Gemini|Grus|Hercules|Horologium|Hydra|Hydrus|Indus|Lacerta|Leo|Leo Minor|Lepus|Libra|Lupus|Lynx|Lyra|Mensa|Microscopium|Monoceros|Musca|Norma|Octans|Ophiuchus|Orion|Pavo|Pegasus|Perseus|Phoenix|Pictor|Pisces|Piscis Austrinus|Puppis|Pyxis|Reticulum|Sagitta|Sagittarius|Scorpius|Sculptor|Scutum|Serpens|Sextans|Taurus|Telescopium|Triangulum|Triangulum Australe|Tucana|Ursa M(?:aj|in)or|Vela|Virgo|Volans|Vulpecula";

/** The full name of any of the 88. */
export const CONSTELLATION = new RegExp(`^(?:${NAMES})$`, "i");
