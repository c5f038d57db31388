// The commands and their flags. Each command's code is loaded when it runs, so that start-up stays quick.
import { Command, InvalidArgumentError, Option } from 'commander';
import { withoutUrlPasswords } from './errors.js';
import { BY_SEVERITY } from './grades.js';
import type { Shard } from './harden/plan.js';

const EXAMPLE_DB_FLAGS = '--db sqlite:app.db --table users';
const MAX_TARGET_MS = 10_000;
const MAX_SEARCH_MS = 3_600_000;

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Write I/N with I from 1 to N, such as 1/4.');
  return { index, count };
}

function millisecondsUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give whole milliseconds, from 1 to ${most}.`);
  };
}

/** Commander quotes an unknown option in its error, and `--secret=value` would show the secret. */
const withoutSecret = (text: string): string =>
  text.replace(/unknown option '--secret=.*/s, '--secret takes no value. The command asks for the secret.\n');

function withHashArgument(command: Command): Command {
  return command
    .argument('<HASH>', 'the stored value, in single quotes')
    .option('--salt <S>', 'the value of its salt column');
}

function withTableFlags(command: Command, isRequired: boolean): Command {
  return command
    .addOption(
      new Option(
        '--db <URL>',
        'sqlite:PATH, postgres://..., mysql://..., mssql://... or an ADO.NET connection string',
      ).makeOptionMandatory(isRequired),
    )
    .addOption(new Option('--table <NAME>', 'table or schema.table').makeOptionMandatory(isRequired))
    .option('--id-column <C>', 'the key (default: found by its name)')
    .option('--hash-column <C>', 'the hash (default: found by its name or contents)')
    .option('--salt-column <C>', 'the salt, if it has a column (default: found by its name)');
}

export function createProgram(): Command {
  const program = new Command('saltcellar')
    .description('Identify, audit and harden password hashes.')
    .option('--config <FILE>', "the hasher's options: JSON, or a module's default export")
    .option('--json', 'print the result as JSON')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(withoutSecret(withoutUrlPasswords(text))) })
    .showHelpAfterError('Add --help for the options and examples.')
    .addHelpText(
      'afterAll',
      '\nA password comes from a hidden prompt or standard input, never from an argument.\nExit status: 0 yes, 1 no, 2 misuse or failure.',
    )
    .exitOverride();

  function command(
    name: string,
    description: string,
    examples: string[],
    run: (command: Command) => Promise<number>,
  ): Command {
    const added: Command = program
      .command(name)
      .description(description)
      .addHelpText('after', ['\nExamples:', ...examples].join('\n  '))
      .action(async () => {
        process.exitCode = await run(added);
      });
    return added;
  }
  const single = (): Promise<typeof import('./commands/single.js')> => import('./commands/single.js');
  const secrets = (): Promise<typeof import('./commands/secrets.js')> => import('./commands/secrets.js');
  const hashOf = ({ args }: Command): string => args[0] ?? '';

  command(
    'hash',
    'hash a password',
    ['saltcellar hash', 'saltcellar hash --config hasher.json < password.txt'],
    async (given) => (await single()).hash(given.optsWithGlobals()),
  );
  withHashArgument(
    command(
      'verify',
      'check a password against a stored value',
      ["saltcellar verify '$2y$10$...'"],
      async (given) => (await single()).verify(hashOf(given), given.optsWithGlobals()),
    ),
  );
  withHashArgument(
    command(
      'identify',
      'name the format and grade of a stored value',
      ["saltcellar identify 'AQAAAAIAAYag...'"],
      async (given) => (await single()).identify(hashOf(given), given.optsWithGlobals()),
    ),
  );
  withHashArgument(
    command(
      'detect',
      'find the legacy entry for a value whose password you know',
      ["saltcellar detect '9c1f...' --salt 'x7Qp'", "saltcellar detect '$2b$12$...' --secret"],
      async (given) => (await import('./commands/detect.js')).detect(hashOf(given), given.optsWithGlobals()),
    ),
  )
    .option('--secret', "also ask for the old app's site-wide secret, after the password")
    .option('--time-limit-ms <N>', 'how long to search (default: 8000)', millisecondsUpTo(MAX_SEARCH_MS));
  command(
    'calibrate',
    'measure this machine and print Argon2id costs for it',
    ['saltcellar calibrate --target-ms 250'],
    async (given) => (await single()).calibrate(given.optsWithGlobals()),
  ).option('--target-ms <N>', 'the time for one hash (default: 100)', millisecondsUpTo(MAX_TARGET_MS));
  command('keygen', 'make a pepper key or a token secret', ['saltcellar keygen'], async (given) =>
    (await single()).keygen(given.optsWithGlobals()),
  );

  const auditExamples = [
    'saltcellar audit users.csv',
    `saltcellar audit ${EXAMPLE_DB_FLAGS} --config hasher.json --fail-on weak`,
  ];
  withTableFlags(
    command('audit', 'report on the hashes in a table or an export', auditExamples, async (given) =>
      (await import('./commands/audit.js')).audit(given.args[0], given.optsWithGlobals()),
    ),
    false,
  )
    .argument('[FILE]', 'CSV, TSV, JSON, JSON Lines, LDIF, htpasswd or one hash a line; - for standard input')
    .addOption(
      new Option('--fail-on <GRADE>', 'exit 1 if a row has this grade or a later one').choices(BY_SEVERITY),
    );

  const hardenExamples = [
    `saltcellar harden ${EXAMPLE_DB_FLAGS}`,
    `saltcellar harden ${EXAMPLE_DB_FLAGS} --config hasher.json --prove 42 --apply`,
  ];
  withTableFlags(
    command(
      'harden',
      'wrap weak hashes, and add, rotate or remove the pepper',
      hardenExamples,
      async (given) => (await import('./commands/harden.js')).harden(given.optsWithGlobals()),
    ),
    true,
  )
    .option('--apply', 'write the changes (default: a dry run)')
    .option('--shard <I/N>', 'do only part I of N, counted from 1', parseShard)
    .option(
      '--prove <ID>',
      "prove a format or legacy entry with this account's password; repeatable",
      (id, ids: string[] | undefined) => [...(ids ?? []), id],
    )
    .option('--unproved', 'wrap hashes even if their legacy entry is not proved')
    .option('--remove-pepper', 'allow the pepper to be removed');

  const format = (...choices: string[]): Option =>
    new Option('--format <F>', "a .NET library's format").choices(choices);
  const content = "default: a prompt, or what follows the password's line on standard input";
  command(
    'encrypt',
    'encrypt a text or a file under a password',
    ['saltcellar encrypt notes.txt > notes.enc'],
    async (given) => (await secrets()).encrypt(given.args[0], given.optsWithGlobals()),
  )
    .argument('[FILE]', content)
    .addOption(format('secure-password-crypt'));
  command('decrypt', 'decrypt what encrypt made', ['saltcellar decrypt notes.enc'], async (given) =>
    (await secrets()).decrypt(given.args[0], given.optsWithGlobals()),
  )
    .argument('[FILE]', content)
    .addOption(format('secure-password-crypt', 'hope'));

  return program;
}
