import { InputError } from "@aeon/core";

const RECORD_BYTES = 1024;

/** @throws InputError if an SPK ends before the first free address that its first record gives. */
export function assertWholeSpk(bytes: Uint8Array): void {
  let neededBytes = RECORD_BYTES;
  if (bytes.length >= RECORD_BYTES) {
    const header = new DataView(bytes.buffer, bytes.byteOffset);
    // Each summary of an SPK has 2 doubles, which shows the byte order.
    const littleEndian = header.getInt32(8, true) === 2;
    neededBytes = 8 * (header.getInt32(84, littleEndian) - 1);
  }
  if (bytes.length < neededBytes) {
    throw new InputError(
      `The SPK file of the reply is cut short, at ${bytes.length} of ${neededBytes} bytes.`,
    );
  }
}
