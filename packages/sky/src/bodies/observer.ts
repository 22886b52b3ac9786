import { AU_KM, DAY_MS, type Site, wrapDeg } from "@aeon/core";
import { within } from "../limits.ts";
import { DEG, unit, type Vector } from "../math/vector.ts";
import { greenwichRad, type Track } from "./ephemeris.ts";

const AU_M = AU_KM * 1000;
// The WGS 84 ellipsoid.
const EQUATOR_M = 6_378_137;
const POLAR_RATIO_SQUARED = (1 - 1 / 298.257_223_563) ** 2;

/** A place on the turning Earth. */
export class Observer {
  readonly sinLatitude: number;
  readonly cosLatitude: number;
  /** Local mean noon, from 0 h UTC of the same date. */
  readonly meanNoonMs: number;
  readonly #longitudeRad: number;
  readonly #fromAxisAu: number;
  readonly #fromEquatorAu: number;

  constructor(site: Site) {
    const latitudeRad = within("The latitude", site.latitudeDeg, -90, 90) * DEG;
    const heightM = within("The height in metres", site.heightM, -1000, 100_000);
    const sin = Math.sin(latitudeRad);
    const cos = Math.cos(latitudeRad);
    const normalM = EQUATOR_M / Math.sqrt(cos * cos + POLAR_RATIO_SQUARED * sin * sin);
    this.sinLatitude = sin;
    this.cosLatitude = cos;
    this.#longitudeRad = within("The longitude", site.longitudeDeg, -360, 360) * DEG;
    this.meanNoonMs = (1 - wrapDeg(site.longitudeDeg + 180) / 360) * DAY_MS;
    this.#fromAxisAu = ((normalM + heightM) * cos) / AU_M;
    this.#fromEquatorAu = ((normalM * POLAR_RATIO_SQUARED + heightM) * sin) / AU_M;
  }

  /** The same for all observers at one place. */
  get key(): string {
    return `${this.#longitudeRad} ${this.#fromAxisAu} ${this.#fromEquatorAu}`;
  }

  /** Local apparent sidereal time in radians, not wrapped. */
  siderealRad(ms: number): number {
    return greenwichRad(ms) + this.#longitudeRad;
  }

  /** Where something is from here, in au, on the true equator and equinox of date. */
  position(track: Track, ms: number): Vector {
    const { x, y, z } = track(ms);
    const angle = this.siderealRad(ms);
    return {
      x: x - this.#fromAxisAu * Math.cos(angle),
      y: y - this.#fromAxisAu * Math.sin(angle),
      z: z - this.#fromEquatorAu,
    };
  }

  /** Its direction from here, with x to the meridian, y to the west and z to the north pole. */
  look(track: Track, ms: number): Vector {
    const { x, y, z } = track(ms);
    const angle = this.siderealRad(ms);
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    return unit({
      x: x * cos + y * sin - this.#fromAxisAu,
      y: x * sin - y * cos,
      z: z - this.#fromEquatorAu,
    });
  }

  /** Of a direction that `look` gave. */
  sinAltitude({ x, z }: Vector): number {
    return x * this.cosLatitude + z * this.sinLatitude;
  }
}
