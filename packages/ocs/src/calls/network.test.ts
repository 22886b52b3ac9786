import { ServiceError } from "@aeon/core";
import { expect, test } from "vitest";
import { connect } from "./connection.ts";
import { networkCalls } from "./network.ts";

const answering = (json) =>
  networkCalls(
    connect(
      { id: "demo" },
      { apiRoot: "http://127.0.0.1/", fetch: async () => Response.json(json) },
    ),
  );

const pressure = (stop) => ({
  pressure_data: [{}, { A: 0.25, B: 0.5 }],
  time_bins: ["2026-03-22T00:00:00Z", "2026-03-22T00:15:00Z"],
  time_calculated: "2026-03-22T00:00:00Z",
  site_nights: [{ name: "lsc", start: 2.5, stop }],
});

test("pressure is summed over proposals, and nights become times", async () => {
  const { bins, nights } = await answering(pressure(14)).pressure();
  expect(bins.map((bin) => bin.pressure)).toEqual([0, 0.75]);
  expect(nights).toEqual([
    { site: "lsc", start: new Date("2026-03-22T02:30Z"), end: new Date("2026-03-22T14:00Z") },
  ]);
});

test("a night beyond any date is the service's fault", () =>
  expect(answering(pressure(1e19)).pressure()).rejects.toThrow(ServiceError));
