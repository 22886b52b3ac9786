import { type SegmentData, trailer, wholeNumber } from "./evaluator.ts";

/** The parts of what NAIF calls a generic segment. */
export interface GenericLayout {
  constants: number[];
  count: number;
  /** The size that all packets have, or 0 if each has its own. */
  packetSize: number;
  /** Address of the ascending epochs, one for each packet. */
  epochs: number;
  /** Address of a packet, counted from 0. */
  packet(index: number): number;
}

/** The words of a description that the oldest files have. Later ones added the packets' lead. */
const FIRST_ITEMS = 15;

/** A description ends in its own size, but the oldest do not count that last word. */
function describe(data: SegmentData): number[] {
  const stated = wholeNumber(data, trailer(data, 1)[0], FIRST_ITEMS);
  return trailer(data, Math.max(stated, FIRST_ITEMS + 1)).slice(0, -1);
}

/** Reads the last words of a generic segment, which say where its parts lie. */
export function genericLayout(
  data: SegmentData,
  constantCount: number,
  isRagged = false,
): GenericLayout {
  const description = describe(data);
  const item = (place: number, min = 0): number => wholeNumber(data, description[place] ?? 0, min);
  const [constantsAt, epochsAt, packetsAt] = [item(0), item(5), item(10)];
  const [count, lead] = [item(11, 1), item(15)];
  // Packets of differing sizes have a directory of where each starts, counted from 1.
  const [directoryAt, packetSize] = isRagged ? [item(7), 0] : [0, item(14, 1)];
  const stride = lead + packetSize;
  const packetsEnd = isRagged ? directoryAt + count : packetsAt + count * stride;
  const end = Math.max(constantsAt + constantCount, epochsAt + count, packetsEnd);
  const isWhole = item(1) === constantCount && item(6) === count;
  if (!isWhole || end >= data.length - description.length) throw data.damaged();

  const { words, start } = data;
  const listed = (index: number): number =>
    wholeNumber(data, words.at(start + directoryAt + index), 1, data.length - packetsAt) - 1;
  return {
    constants: Array.from({ length: constantCount }, (_, k) => words.at(start + constantsAt + k)),
    count,
    packetSize,
    epochs: start + epochsAt,
    packet: (index) => start + packetsAt + (isRagged ? listed(index) : index * stride + lead),
  };
}
