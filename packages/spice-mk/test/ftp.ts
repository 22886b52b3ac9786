import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

async function listen(onConnection) {
  const server = createServer(onConnection);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server;
}

/** A small FTP server on loopback. `cutAt` breaks off the first transfer; `lacks` names commands. */
export async function serveFtp(files, { cutAt, lacks = [], stalls = false, busy = 0 } = {}) {
  const commands = [];
  const server = await listen(async (control) => {
    const reply = (line) => control.write(`${line}\r\n`);
    const lines = createInterface(control.on("error", () => {}));
    let [offset, connection] = [0, undefined];
    reply(busy-- > 0 ? "421 Too many users" : "220 Ready");
    for await (const line of lines) {
      commands.push(line);
      const [, verb, argument] = /^(\w+) ?(.*)/.exec(line);
      const file = files[argument];
      if (lacks.includes(verb)) reply("502 Not implemented");
      else if (/SIZE|MDTM|RETR/.test(verb) && !file) reply("550 No such file");
      else if (verb === "SIZE") reply(`213 ${file.length}`);
      else if (verb === "MDTM") reply("213 20260101000000");
      else if (verb === "REST") {
        offset = Number(argument);
        reply("350 Restarting");
      } else if (verb === "EPSV") {
        const passive = await listen((socket) => socket.on("error", () => {}));
        connection = once(passive, "connection");
        reply(`229 Passive (|||${passive.address().port}|)`);
      } else if (verb === "RETR") {
        const [socket] = await connection;
        reply("150 Sending");
        if (stalls) continue;
        const outcome = cutAt ? "426 Cut" : "226 Done";
        socket.end(file.slice(offset, cutAt)).on("close", () => reply(outcome));
        cutAt = undefined;
      } else reply(verb === "USER" ? "230 Welcome" : "200 Fine");
    }
  });
  return { url: `ftp://127.0.0.1:${server.address().port}/`, commands };
}
