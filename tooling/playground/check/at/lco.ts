import { blanco, lco, soar } from "@aeon/lco";
import type { Observatory } from "../observatory.ts";
import { atPortal } from "./portal.ts";

export const atLco: Observatory = { ...atPortal(lco()), usual: "1M0-SCICAM-SINISTRO" };
export const atSoar: Observatory = atPortal(soar());
export const atBlanco: Observatory = atPortal(blanco());
