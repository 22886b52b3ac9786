import { type SegmentData, trailer, wholeNumber } from "./evaluator.ts";

/** The parts of what NAIF calls a generic segment, whose packets all have one size. */
export interface GenericLayout {
  constants: number[];
  count: number;
  packetSize: number;
  /** Address of the ascending epochs, one for each packet. */
  epochs: number;
  /** Address of a packet, counted from 0. */
  packet(index: number): number;
}

const DESCRIPTION_WORDS = 17;

/** Reads the last words of a generic segment, which say where its parts lie. */
export function genericLayout(data: SegmentData, constantCount: number): GenericLayout {
  const description = trailer(data, DESCRIPTION_WORDS);
  const item = (place: number, min = 0): number => wholeNumber(data, description[place], min);
  const [constantsAt, epochsAt, packetsAt] = [item(0), item(5), item(10)];
  const [count, packetSize, lead] = [item(11, 1), item(14, 1), item(15)];
  const stride = lead + packetSize;
  const end = Math.max(constantsAt + constantCount, epochsAt + count, packetsAt + count * stride);
  const isWhole = item(16) === DESCRIPTION_WORDS && item(1) === constantCount && item(6) === count;
  if (!isWhole || end > data.length - DESCRIPTION_WORDS) throw data.damaged();

  const { words, start } = data;
  return {
    constants: Array.from({ length: constantCount }, (_, k) => words.at(start + constantsAt + k)),
    count,
    packetSize,
    epochs: start + epochsAt,
    packet: (index) => start + packetsAt + index * stride + lead,
  };
}
