// Reads passwords from a prompt or from standard input. They never come from an argument, because other users
// and the shell's history can see arguments.
import { isUtf8 } from 'node:buffer';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { EXIT, usageError } from '../errors.js';

const MAX_INPUT_MIB = 64;
const LINE_FEED = 0x0a;

export const isInteractive = (): boolean => process.stdin.isTTY;

/** Asks each question in turn, and shows nothing of what is typed. */
export async function askHidden(prompts: string[]): Promise<string[]> {
  const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: discard, terminal: true, historySize: 0 });
  terminal.on('SIGINT', () => {
    terminal.close();
    process.stderr.write('\n');
    process.exit(EXIT.interrupted);
  });

  const lines = terminal[Symbol.asyncIterator]();
  const answers: string[] = [];
  try {
    for (const prompt of prompts) {
      process.stderr.write(`${prompt}: `);
      const { done, value } = await lines.next();
      process.stderr.write('\n');
      if (done) throw usageError('Nothing was typed.');
      answers.push(value);
    }
  } finally {
    terminal.close();
  }
  return answers;
}

export async function readAll(input: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input) {
    size += chunk.length;
    if (size > MAX_INPUT_MIB * 2 ** 20) throw usageError(`The input is larger than ${MAX_INPUT_MIB} MiB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Takes the first line of the input as a password. Only the line ending is dropped; spaces are kept. */
export function takePassword(input: Buffer): { password: string; rest: Buffer } {
  const end = input.includes(LINE_FEED) ? input.indexOf(LINE_FEED) + 1 : input.length;
  const line = input.subarray(0, end);
  if (line.length === 0)
    throw usageError('Standard input has too few passwords. Give one on each line, or run in a terminal.');
  if (!isUtf8(line)) throw usageError('The password on standard input is not UTF-8.');
  return { password: line.toString().replace(/\r?\n$/, ''), rest: input.subarray(end) };
}

/** One password for each prompt, from the terminal or from the lines of standard input. */
export async function readPasswords(prompts: string[]): Promise<string[]> {
  if (prompts.length === 0) return [];
  if (isInteractive()) return askHidden(prompts);
  let rest = await readAll(process.stdin);
  const passwords = prompts.map(() => {
    const taken = takePassword(rest);
    rest = taken.rest;
    return taken.password;
  });
  if (!/^[\r\n]*$/.test(rest.toString())) {
    throw usageError(
      `Standard input has more lines than the ${prompts.length} expected. Give one password on each line.`,
    );
  }
  return passwords;
}

export async function readPassword(): Promise<string> {
  const [password = ''] = await readPasswords(['Password']);
  return password;
}

/**
 * Reads a password that is being set. A terminal asks twice, because hidden input also hides typing errors.
 */
export async function readNewPassword(): Promise<string> {
  const [password = '', again = password] = await readPasswords(
    isInteractive() ? ['Password', 'Again'] : ['Password'],
  );
  if (password !== again) throw usageError('The two passwords differ.');
  if (password === '') throw usageError('The password is empty.');
  return password;
}
