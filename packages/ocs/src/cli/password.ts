import { Writable } from "node:stream";
import { InputError } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";

async function askUnseen(question: string): Promise<string> {
  const { createInterface } = await import("node:readline");
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true });
  process.stderr.write(question);
  const answer = await new Promise<string>((resolve) => {
    terminal.once("line", resolve).once("close", () => resolve(""));
  });
  terminal.close();
  process.stderr.write("\n");
  return answer;
}

/** From the terminal without an echo, or the first line of stdin: arguments are for all to see. */
export async function readPassword(context: CommandContext): Promise<string> {
  const text = process.stdin.isTTY ? await askUnseen("Password: ") : await context.readText("-");
  const [password] = text.split(/\r?\n/);
  if (!password) throw new InputError("No password was given. Type it, or pipe it to stdin.");
  return password;
}
