import type { Behaviour } from "./loopback.ts";

export const SECRET = "s3cret-0123456789abcdef";
export const PAGE =
  "<html><head><title>Gateway trouble</title></head><body>Try later</body></html>";

export const answer =
  (status: number, body = "", headers = {}): Behaviour =>
  (response) =>
    response.writeHead(status, headers).end(body);
export const stall: Behaviour = () => {};
export const stallInBody: Behaviour = (response) => response.writeHead(200).write(" ");
export const reset: Behaviour = (response) => response.destroy();

/** Ends the connection in good order, but before the last chunk. */
export const cutInChunks: Behaviour = ({ socket }) =>
  socket?.end(
    "HTTP/1.1 200 OK\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\n1\r\n \r\n",
  );

/** Repeats the lines of a call that hold the secret, in a body of the given making. */
export const echo =
  (status: number, write = (lines: string): string => lines): Behaviour =>
  (response, call) => {
    const lines = call.split("\n").filter((line) => line.includes(SECRET));
    response.writeHead(status).end(write(lines.join()));
  };

/** A refusal in the words of several kinds of service at once. */
export const refusal = (message: string): string =>
  JSON.stringify({ status: "Rejected", errors: [message], error: { message }, detail: message });
