// Our own work around the hash: whole logins, throttle and worker trip included, on the cheapest Argon2.
import { createAuth, createHasher, createMemoryStore } from 'saltcellar';

const LOGINS = 5000;
const credentials = { username: 'ada', password: 'plum kettle on the ferry', ip: '203.0.113.1' };
const hasher = createHasher({ current: { format: 'argon2', memoryCost: 8, timeCost: 1 } });
const auth = createAuth({
  hasher,
  store: createMemoryStore([{ username: 'ada', hash: await hasher.hash(credentials.password) }]),
});

async function logIn(count) {
  for (let login = 0; login < count; login++) {
    if (!(await auth.login(credentials)).ok) throw new Error('A login failed.');
  }
}

await logIn(1000);
const [start, cpu] = [performance.now(), process.cpuUsage()];
await logIn(LOGINS);
const { user, system } = process.cpuUsage(cpu);
const each = (ms) => (ms / LOGINS).toFixed(2);
console.log(
  `\nWork around the hash: ${each(performance.now() - start)} ms a login, ${each((user + system) / 1000)} ms of CPU.`,
);
