import { createTransport, type ProgressOptions } from "@aeon/core";
import {
  type Catalogue,
  connect,
  type Drafting,
  type OcsFacility,
  type OcsOptions,
  ocs,
} from "@aeon/ocs";
import { createArchive, type LcoArchive } from "./calls/archive/archive.ts";
import { createThumbnails, type LcoThumbnails } from "./calls/archive/thumbnails.ts";
import { fetchWeather, type WeatherQuery, type WeatherSample } from "./calls/weather.ts";
import { rules } from "./check/rules.ts";
import { tailor } from "./check/tailor.ts";
import { catalogue } from "./facts/instruments.generated.ts";
import { overheads } from "./facts/overheads.ts";
import { retired } from "./facts/retired.ts";
import { sites } from "./facts/sites.ts";
import { telescopes } from "./facts/telescopes.ts";

/** Options of {@link lco}, {@link soar} and {@link blanco}. */
export interface LcoOptions extends OcsOptions {
  /** Default: `AEON_LCO_ARCHIVE_ROOT`, then the public archive. */
  archiveRoot?: string | undefined;
  /** Default: `AEON_LCO_THUMBNAIL_ROOT`, then the public service. */
  thumbnailRoot?: string | undefined;
  /** Default: `AEON_LCO_WEATHER_ROOT`, then the public service. */
  weatherRoot?: string | undefined;
}

/** A facility whose requests and data go through Las Cumbres Observatory's services. */
export interface LcoFacility extends OcsFacility, Drafting {
  /** Finds and downloads frames in the science archive. */
  archive: LcoArchive;
  /** Gives JPEG pictures of frames. */
  thumbnails: LcoThumbnails;
  /** One quantity at one of LCO's sites, oldest first, over any span. Needs no token. */
  weather(query: WeatherQuery, options?: ProgressOptions): Promise<WeatherSample[]>;
}

const NAMES = {
  lco: "Las Cumbres Observatory",
  soar: "SOAR Telescope",
  blanco: "Víctor M. Blanco Telescope",
};

/** LCO's portal takes requests for every instrument; SOAR and Blanco each offer their own. */
function instrumentsOf(id: keyof typeof NAMES, all: Catalogue): Catalogue {
  if (id === "lco") return all;
  const own = Object.entries(all.instruments).filter(([code]) => code.toLowerCase().startsWith(id));
  return { ...all, instruments: Object.fromEntries(own) };
}

function createFacility(id: keyof typeof NAMES, options: LcoOptions): LcoFacility {
  const account = { id, fallbackId: "lco" };
  const portal = ocs(
    {
      ...account,
      name: NAMES[id],
      defaultRoot: "https://observe.lco.global/api/",
      catalogue: instrumentsOf(id, options.catalogue ?? catalogue),
      overheads,
      sites: sites[id],
      telescopes,
      retired,
      rules,
      tailor,
    },
    { ...options, catalogue: undefined },
  );
  const archive = connect(
    { ...account, rootSetting: "ARCHIVE_ROOT", defaultRoot: "https://archive-api.lco.global/" },
    { ...options, apiRoot: options.archiveRoot },
  );
  const thumbnails = connect(
    { ...account, rootSetting: "THUMBNAIL_ROOT", defaultRoot: "https://thumbnails.lco.global/" },
    { ...options, apiRoot: options.thumbnailRoot },
  );
  const weather = createTransport(
    { id: "lco", rootSetting: "WEATHER_ROOT", defaultRoot: "https://weather-api.lco.global/" },
    { ...options, apiRoot: options.weatherRoot },
  );
  // It knows no token, so the file store gets none, even where it shares the archive's origin.
  const fileStore = createTransport(
    { id, rootSetting: "ARCHIVE_ROOT", authenticationHint: "The file store refused its own link." },
    { ...options, apiRoot: options.archiveRoot },
  );

  return {
    ...portal,
    archive: createArchive(archive, fileStore),
    thumbnails: createThumbnails(thumbnails, fileStore),
    weather: (query, callOptions) => fetchWeather(weather, query, callOptions),
    async login(credentials, callOptions) {
      const token = await portal.login(credentials, callOptions);
      for (const connection of [archive, thumbnails]) connection.useToken(token);
      return token;
    },
  };
}

/**
 * Makes a client of Las Cumbres Observatory. Checking a request needs no token or network.
 * @example
 * ```ts
 * import { lco } from "@aeon/lco";
 *
 * const client = lco(); // It reads your token from AEON_LCO_TOKEN.
 * for await (const frame of client.archive.search({ target_name: "M42", reduction_level: 91 })) {
 *   console.log(frame.filename);
 * }
 * ```
 */
export function lco(options: LcoOptions = {}): LcoFacility {
  return createFacility("lco", options);
}

/**
 * Makes a client of SOAR. Where its `AEON_SOAR_*` token or roots are not set, LCO's serve.
 * @example
 * ```ts
 * import { soar } from "@aeon/lco";
 *
 * console.log(Object.keys(soar().catalogue.instruments));
 * ```
 */
export function soar(options: LcoOptions = {}): LcoFacility {
  return createFacility("soar", options);
}

/**
 * Makes a client of Blanco. Where its `AEON_BLANCO_*` token or roots are not set, LCO's serve.
 * @example
 * ```ts
 * import { blanco } from "@aeon/lco";
 *
 * console.log(blanco().catalogue.instruments.BLANCO_DECAM?.elements.filter);
 * ```
 */
export function blanco(options: LcoOptions = {}): LcoFacility {
  return createFacility("blanco", options);
}
