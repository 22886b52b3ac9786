import type { TimeWindow } from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/issues.ts";
import { readReply, type XmlSource } from "./read.ts";
import { readResult, type SscResult } from "./result.ts";
import { present, readRegion, replyList, replyNumber, replyText, replyTime } from "./values.ts";

/** A point, spherical or Cartesian as the query asked. A fill value is null. */
export interface Position {
  /** Latitude in degrees, north positive. */
  latitudeDeg?: number | null;
  /** From 0 to 360. */
  longitudeDeg?: number | null;
  /** Distance from the Earth's centre, in km. */
  radiusKm?: number | null;
  /** Height above the surface, in km. */
  altitudeKm?: number | null;
  /** The X coordinate, in km. */
  xKm?: number | null;
  /** The Y coordinate, in km. */
  yKm?: number | null;
  /** The Z coordinate, in km. */
  zKm?: number | null;
}

/** Where a field line or a radius through a satellite comes down, and what it comes near. */
export interface Footpoint extends Position {
  /** Length of the field line from the satellite, in km. */
  arcLengthKm?: number | null;
  /** The ground station that it is near. */
  groundStation?: string;
  /** The lead satellite that it is near. */
  leadSatellite?: string;
  /** From the satellite to the lead satellite. */
  leadDistanceKm?: number | null;
}

/** A satellite at the start or the end of a conjunction. */
export interface ConjunctionPoint extends Position {
  /** The region of space that the satellite is in. */
  spacecraftRegion?: string | null;
  /** The region of the point straight beneath it. */
  radialRegion?: string | null;
  /** The region of its northern magnetic footpoint. */
  northRegion?: string | null;
  /** The region of its southern magnetic footpoint. */
  southRegion?: string | null;
  /** Where its trace comes down. */
  footpoint?: Footpoint;
}

/** A time during which a query's conditions hold. It may start and end at one instant. */
export interface Conjunction extends TimeWindow {
  /** Each once, with its points at the start and the end, or one point for an instant. */
  satellites: {
    /** The id by which requests name it. */
    id: string;
    /** Where it is at the start and the end. */
    points: ConjunctionPoint[];
  }[];
}

/** What a search found. A query for a listing gives `files` and no conjunctions. */
export interface Conjunctions extends SscResult {
  /** The times during which the conditions hold. */
  conjunctions: Conjunction[];
}

const position = z
  .looseObject({
    Latitude: replyNumber,
    Longitude: replyNumber,
    Radius: replyNumber,
    Altitude: replyNumber,
    X: replyNumber,
    Y: replyNumber,
    Z: replyNumber,
  })
  .transform(
    ({ Latitude, Longitude, Radius, Altitude, X, Y, Z, ...rest }): Position => ({
      ...rest,
      latitudeDeg: Latitude,
      longitudeDeg: Longitude,
      radiusKm: Radius,
      altitudeKm: Altitude,
      xKm: X,
      yKm: Y,
      zKm: Z,
    }),
  )
  .optional();

const footpoint = z
  .looseObject({
    Location: position,
    ArcLength: replyNumber,
    Target: z
      .object({ GroundStation: replyText, LeadSatellite: replyText, Distance: replyNumber })
      .optional(),
  })
  .transform(
    ({ Location, ArcLength, Target, ...rest }): Footpoint =>
      present({
        ...rest,
        ...Location,
        arcLengthKm: ArcLength,
        groundStation: Target?.GroundStation,
        leadSatellite: Target?.LeadSatellite,
        leadDistanceKm: Target?.Distance,
      }),
  );

const region = z.string().transform(readRegion).optional();

const point = z
  .looseObject({
    SpacecraftRegion: region,
    RadialTracedRegion: region,
    NorthBTracedRegion: region,
    SouthBTracedRegion: region,
    Location: position,
    TraceDescription: footpoint.optional(),
  })
  .transform(
    ({
      SpacecraftRegion: spacecraftRegion,
      RadialTracedRegion: radialRegion,
      NorthBTracedRegion: northRegion,
      SouthBTracedRegion: southRegion,
      Location,
      TraceDescription: footpoint,
      ...rest
    }): ConjunctionPoint =>
      present({
        ...rest,
        ...Location,
        spacecraftRegion,
        radialRegion,
        northRegion,
        southRegion,
        footpoint,
      }),
  );

const conjunction = z
  .looseObject({
    TimeInterval: z.object({ Start: replyTime, End: replyTime }),
    SatelliteDescription: replyList(
      z.object({ Satellite: z.string(), Description: replyList(point).default([]) }),
    ).default([]),
  })
  .transform(({ TimeInterval, SatelliteDescription, ...rest }): Conjunction => {
    // Some replies name a satellite once with two points, others twice with one each.
    const points = new Map<string, ConjunctionPoint[]>();
    for (const { Satellite, Description } of SatelliteDescription) {
      points.set(Satellite, (points.get(Satellite) ?? []).concat(Description));
    }
    const satellites = Array.from(points, ([id, points]) => ({ id, points }));
    return { ...present(rest), start: TimeInterval.Start, end: TimeInterval.End, satellites };
  });

const found = z.object({ Conjunction: replyList(conjunction).default([]) });

/**
 * Reads a saved reply to a search for conjunctions.
 * @throws ServiceError, or InvalidRequestError if the reply is a refusal.
 */
export async function parseConjunctions(xml: XmlSource): Promise<Conjunctions> {
  const { QueryResult } = await readReply(xml, "QueryResponse");
  const result = readResult(QueryResult);
  return { conjunctions: parseReply(found, QueryResult, SERVICE).Conjunction, ...result };
}
