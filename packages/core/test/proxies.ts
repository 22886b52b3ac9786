import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { createServer as createTlsServer, type TlsOptions } from "node:tls";
import { onTestFinished } from "vitest";

/** Listens on loopback until the current test ends, and gives the port. */
export async function listen(
  onSocket: (socket: Socket) => void,
  tls?: TlsOptions,
): Promise<number> {
  const accept = (socket: Socket): void => {
    sockets.push(socket.on("error", () => {}));
    onSocket(socket);
  };
  const sockets: Socket[] = [];
  const server: Server = tls ? createTlsServer(tls, accept) : createServer(accept);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

/** Joins a socket to a port on loopback. */
export function join(socket: Socket, port: number | string, first = ""): void {
  const onward = connect(Number(port), "127.0.0.1").on("error", () => socket.destroy());
  onward.write(first);
  socket.pipe(onward).pipe(socket);
}

const next = async (socket: Socket): Promise<Buffer> => (await once(socket, "data"))[0];

/** An HTTP proxy for which every name means one port on loopback. `heads` is what it was asked. */
export async function httpProxy(
  target: number | string,
  tls?: TlsOptions,
): Promise<{ port: number; heads: string[] }> {
  const heads: string[] = [];
  const port = await listen(async (socket) => {
    const head = String(await next(socket));
    heads.push(head);
    if (!head.startsWith("CONNECT")) return join(socket, target, head);
    socket.write("HTTP/1.0 200 Connection established\r\nVia: test\r\n\r\n");
    join(socket, target);
  }, tls);
  return { port, heads };
}

/** The same in SOCKS 5, with a login. `messages` is what it was sent, in hex. */
export async function socksProxy(
  target: number | string,
): Promise<{ port: number; messages: string[] }> {
  const messages: string[] = [];
  const port = await listen(async (socket) => {
    for (const reply of ["0502", "0100", "050000017f0000010000"]) {
      messages.push((await next(socket)).toString("hex"));
      socket.write(reply, "hex");
    }
    join(socket, target);
  });
  return { port, messages };
}
