import { generateKeyPairSync, sign, X509Certificate } from "node:crypto";

/** A DER value. Text is taken as it is. */
function der(tag: number, ...parts: (Uint8Array | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size =
    length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Uint8Array[]): Buffer => der(0x30, ...parts);
const oid = (hex: string): Buffer => der(0x06, Buffer.from(hex, "hex"));
const [ECDSA_SHA256, COMMON_NAME, ALT_NAMES] = [
  oid("2a8648ce3d040302"),
  oid("550403"),
  oid("551d11"),
];

/** Makes a self-signed certificate for a name and for 127.0.0.1, in PEM, without OpenSSL's tools. */
export function selfSigned(hostname: string): { key: string; cert: string } {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, hostname))));
  const hosts = sequence(der(0x82, hostname), der(0x87, Uint8Array.of(127, 0, 0, 1)));
  const facts = sequence(
    der(0xa0, der(0x02, Uint8Array.of(2))),
    der(0x02, Uint8Array.of(1)),
    sequence(ECDSA_SHA256),
    name,
    sequence(der(0x17, "200101000000Z"), der(0x18, "99991231235959Z")),
    name,
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(sequence(ALT_NAMES, der(0x04, hosts)))),
  );
  const signature = der(0x03, Uint8Array.of(0), sign("sha256", facts, privateKey));
  return {
    key: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
    cert: new X509Certificate(sequence(facts, sequence(ECDSA_SHA256), signature)).toString(),
  };
}
