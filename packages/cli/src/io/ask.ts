import { Writable } from "node:stream";

/** Asks on the terminal. Ctrl-C and Ctrl-D give an empty answer. */
export async function ask(question: string, { unseen = false } = {}): Promise<string> {
  const { createInterface } = await import("node:readline");
  const output = unseen
    ? new Writable({ write: (_chunk, _encoding, done) => done() })
    : process.stderr;
  const terminal = createInterface({ input: process.stdin, output, terminal: true });
  if (unseen) process.stderr.write(question);
  const answer = await new Promise<string>((resolve) => {
    terminal.once("close", () => resolve("")).question(question, resolve);
  });
  terminal.close();
  if (unseen) process.stderr.write("\n");
  return answer;
}
