import { isRecord, type Path } from "@aeon/core";
import { defined, mapRecords } from "./fields.ts";

type Fields = Record<string, unknown>;

const RENAMED: Fields = {
  SIDEREAL: "ICRS",
  NON_SIDEREAL: "ORBITAL_ELEMENTS",
  TARGET_OF_OPPORTUNITY: "RAPID_RESPONSE",
};
const GUIDING: Record<string, Fields> = {
  OPTIONAL: { mode: "ON", optional: true },
  ON: { mode: "ON", optional: false },
  OFF: { mode: "OFF" },
};
/** Version 3 keys of a configuration, by their names in a molecule. */
const MOLECULE_KEYS: Record<string, string> = {
  instrument_type: "instrument_name",
  slit: "spectra_slit",
  acquire_radius: "acquire_radius_arcsec",
};

const renamed = (value: unknown): unknown =>
  typeof value === "string" && Object.hasOwn(RENAMED, value) ? RENAMED[value] : value;

/** Version 2 wrote an unset field as an empty string. */
const unlessBlank = (value: unknown): unknown => (value === "" ? undefined : (value ?? undefined));

/** Whether a request is in the language of version 2 of the portal's API. */
const hasMolecules = (request: unknown): boolean => isRecord(request) && "molecules" in request;

/** Whether a body is in that language. A `group_id` beside a `name` is only left over from it. */
export function isVersion2(body: unknown): body is Fields {
  if (!isRecord(body)) return false;
  const requests: unknown[] = Array.isArray(body.requests) ? body.requests : [];
  return ("group_id" in body && !("name" in body)) || requests.some(hasMolecules);
}

function convertTarget(target: unknown): unknown {
  if (!isRecord(target)) return target;
  const { rot_mode, rot_angle, coordinate_system, equinox, ...rest } = target;
  // Only the defaults can go unsaid. Anything else stays, and is reported as an unknown key.
  return defined({
    ...rest,
    type: renamed(rest.type),
    coordinate_system: coordinate_system === "ICRS" ? undefined : unlessBlank(coordinate_system),
    equinox: equinox === "J2000" ? undefined : unlessBlank(equinox),
  });
}

function convertMolecule(molecule: Fields, target: unknown, constraints: unknown): Fields {
  const { instrument_name, exposure_time, exposure_count, bin_x, bin_y, defocus, ...more } =
    molecule;
  const { filter, spectra_slit, ag_mode, acquire_mode, acquire_radius_arcsec, ...rest } = more;
  const slit = unlessBlank(spectra_slit);
  const rotator = isRecord(target) && slit ? target : {};
  const binned = Number(bin_x) === 2 && /SINISTRO/i.test(String(instrument_name));
  return defined({
    ...rest,
    instrument_type: instrument_name,
    target: convertTarget(target),
    constraints,
    instrument_configs: [
      defined({
        exposure_time,
        exposure_count,
        // Binning is now chosen through the readout mode.
        mode: binned ? "central_2k_2x2" : undefined,
        rotator_mode: unlessBlank(rotator.rot_mode),
        optical_elements: defined({ filter: unlessBlank(filter), slit }),
        extra_params: defined({
          bin_x,
          bin_y,
          defocus: unlessBlank(defocus),
          rotator_angle: rotator.rot_mode === "SKY" ? rotator.rot_angle : undefined,
        }),
      }),
    ],
    acquisition_config: defined({
      mode: acquire_mode === "OFF" ? undefined : unlessBlank(acquire_mode),
      extra_params:
        acquire_mode === "BRIGHTEST"
          ? defined({ acquire_radius: acquire_radius_arcsec })
          : undefined,
    }),
    guiding_config: GUIDING[String(ag_mode ?? "OPTIONAL")] ?? { mode: ag_mode },
  });
}

/** Rewrites a version 2 body in version 3. Keys it does not know stay, for the checks to name. */
export function fromVersion2({ group_id, ...group }: Fields): Fields {
  return defined({
    name: group_id,
    ...group,
    observation_type: renamed(group.observation_type),
    requests: mapRecords(group.requests, (request) => {
      if (!hasMolecules(request)) return request;
      const { molecules, target, constraints = {}, ...rest } = request;
      const convert = (molecule: Fields): Fields => convertMolecule(molecule, target, constraints);
      return { ...rest, configurations: mapRecords(molecules, convert) };
    }),
  });
}

/** Where a value of the converted body stood in the version 2 original. */
export function version2Path(path: Path, original: Fields): Path {
  const [top, request = 0, list, molecule, part, ...inner] = path;
  if (top === "name" && "group_id" in original) return ["group_id"];
  if (list !== "configurations" || !hasMolecules(Object(original.requests)[request])) return path;
  if (part === "target" || part === "constraints") return ["requests", request, part, ...inner];
  const place = ["requests", request, "molecules", ...(molecule === undefined ? [] : [molecule])];
  const key = inner.at(-1) ?? part;
  return typeof key === "string" ? [...place, MOLECULE_KEYS[key] ?? key] : place;
}
