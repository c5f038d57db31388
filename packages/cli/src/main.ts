#!/usr/bin/env node
import { messageOf } from '@saltcellar/hasher/internal';
import { CommanderError } from 'commander';
import { codeOf, EXIT, withoutUrlPasswords } from './errors.js';
import { createProgram } from './program.js';
import { printNote } from './terminal/output.js';

// A closed pipe, as after `| head`, is not an error. Unhandled, it would exit with 1, which here means "no".
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') process.exit(EXIT.misuse);
  });
}

const program = createProgram();
try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message, or the help that was asked for.
  const isHandled = error instanceof CommanderError;
  process.exitCode = isHandled && error.exitCode === 0 ? EXIT.yes : EXIT.misuse;
  const message = isHandled ? undefined : withoutUrlPasswords(messageOf(error));
  if (message !== undefined)
    printNote(program.opts().json ? JSON.stringify({ error: codeOf(error), message }) : `error: ${message}`);
  // Input that was not read to its end would keep the process alive.
  process.stdin.destroy();
}
