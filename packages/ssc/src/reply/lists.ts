import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/issues.ts";
import { readReply } from "./read.ts";
import { present, replyList, replyNumber, replyText, replyTime } from "./values.ts";

/** A satellite, balloon or natural body that the service has positions of. */
export interface Observatory {
  /** The id by which requests name it. */
  id: string;
  /** Its name, for people. */
  name: string;
  /** Time between samples. */
  resolutionS: number | null;
  /** The first time that has a position. */
  start: Date | null;
  /** The last, which may be a prediction. */
  end: Date | null;
  /** Its SPASE id. */
  resourceId: string | null;
  /** SPASE ids of the missions that it belongs to. */
  groupIds: string[];
}

/** A station that maps can show, and that conjunctions can be sought with. */
export interface GroundStation {
  /** The id by which requests name it. */
  id: string;
  /** Its name, for people. */
  name: string;
  /** Latitude in degrees, north positive. */
  latitudeDeg: number | null;
  /** East of Greenwich. */
  longitudeDeg: number | null;
}

const observatory = z
  .looseObject({
    Id: z.string(),
    Name: replyText,
    Resolution: replyNumber,
    StartTime: replyTime.optional(),
    EndTime: replyTime.optional(),
    ResourceId: replyText,
    GroupId: replyList(z.string()).optional(),
  })
  .transform(
    ({ Id, Name, Resolution, StartTime, EndTime, ResourceId, GroupId, ...rest }): Observatory => ({
      ...present(rest),
      id: Id,
      name: Name ?? Id,
      resolutionS: Resolution ?? null,
      start: StartTime ?? null,
      end: EndTime ?? null,
      resourceId: ResourceId ?? null,
      groupIds: GroupId ?? [],
    }),
  );

const groundStation = z
  .looseObject({
    Id: z.string(),
    Name: replyText,
    Location: z.object({ Latitude: replyNumber, Longitude: replyNumber }).optional(),
  })
  .transform(
    ({ Id, Name, Location, ...rest }): GroundStation => ({
      ...present(rest),
      id: Id,
      name: Name ?? Id,
      latitudeDeg: Location?.Latitude ?? null,
      longitudeDeg: Location?.Longitude ?? null,
    }),
  );

export async function parseObservatories(xml: string): Promise<Observatory[]> {
  const { Observatory } = await readReply(xml, "ObservatoryResponse");
  return parseReply(replyList(observatory), Observatory, SERVICE);
}

export async function parseGroundStations(xml: string): Promise<GroundStation[]> {
  const { GroundStation } = await readReply(xml, "GroundStationResponse");
  return parseReply(replyList(groundStation), GroundStation, SERVICE);
}
