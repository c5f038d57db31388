// How long a new process takes to its first login, at 19 MiB, with no HTTP server.
import { execFileSync } from 'node:child_process';
import { hashSync } from '@node-rs/argon2';
import { OWASP_COSTS, PASSWORD } from './load.js';
import { median, printTable, whole } from './report.js';

const RUNS = 11;
const [hash, password] = [hashSync(PASSWORD, OWASP_COSTS), PASSWORD].map((text) => JSON.stringify(text));

const PROGRAMS = {
  'Node alone': 'const logIn = () => true;',
  'The recipe': `
    import 'passport';
    import 'passport-local';
    import { verify } from '@node-rs/argon2';
    const logIn = () => verify(${hash}, ${password});`,
  Saltcellar: `
    import { createAuth, createHasher, createMemoryStore } from 'saltcellar';
    const auth = createAuth({
      hasher: createHasher({ current: ${JSON.stringify({ format: 'argon2', ...OWASP_COSTS })} }),
      store: createMemoryStore([{ username: 'ada', hash: ${hash} }]),
    });
    const logIn = async () => (await auth.login({ username: 'ada', password: ${password}, ip: '203.0.113.1' })).ok;`,
};

/** Each time is counted from the start of the process. */
function run(program) {
  const script = `${program}
    const times = [];
    while (times.length < 2) {
      if (!(await logIn())) throw new Error('A login failed.');
      times.push(performance.now());
    }
    console.log(JSON.stringify(times));`;
  const options = { cwd: import.meta.dirname, timeout: 30_000 };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', script], options));
}

const rounds = Array.from({ length: RUNS }, () => Object.values(PROGRAMS).map(run));
printTable(
  'Start-up: ms from the start of the process.',
  ['Set-up', 'First login', 'A second, straight after'],
  Object.keys(PROGRAMS).map((name, row) => [
    name,
    ...[0, 1].map((login) => whole(median(rounds.map((round) => round[row][login])))),
  ]),
);
