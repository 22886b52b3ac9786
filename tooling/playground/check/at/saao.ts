import { saao } from "@aeon/saao";
import type { Observatory } from "../observatory.ts";
import { atPortal } from "./portal.ts";

export const atSaao: Observatory = atPortal(saao());
