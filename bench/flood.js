// Whether owners get in while guesses arrive at three times the rate that the server can hash.
// The guesses go only to a server started here, on loopback. Their addresses are X-Forwarded-For values.
import { setTimeout as sleep } from 'node:timers/promises';
import { labelOf, loginRate, OWASP_COSTS, PASSWORD, RECIPE, startWithCosts } from './load.js';
import { median, printTable, quantile, whole } from './report.js';

const OWNERS = 30;
const OWNER_GAP_MS = 200;
/** Long enough for the queue to fill, before the first owner comes. */
const LEAD_MS = 3000;
const PATIENCE_MS = 10_000;
const MAX_GUESSES = 10_000;

const ATTACKS = {
  'First-time owners, 60 attacking IP addresses': {
    isReturning: false,
    addressOf: (guess) => `10.2.0.${guess % 60}`,
  },
  'Returning owners, a new IP address for each guess': {
    isReturning: true,
    addressOf: (guess) => `10.2.${guess >> 8}.${guess & 255}`,
  },
};

/** The time of a login, or Infinity for an owner who was refused or gave up. */
async function logIn(server, owner, network) {
  const reply = server.login(`user-${network}-${owner}`, PASSWORD, `10.${network}.0.${owner}`);
  const { status, ms } = await Promise.race([reply, sleep(PATIENCE_MS, {}, { ref: false })]);
  return status === 200 ? ms : Infinity;
}

/** At one pace, idle or not. Resolves when the last has been sent. */
async function sendOwners(server, network) {
  const logins = [];
  for (let owner = 0; owner < OWNERS; owner++) {
    logins.push(logIn(server, owner, network));
    await sleep(OWNER_GAP_MS);
  }
  return logins;
}

/** Sends on a schedule, whether or not earlier guesses have been answered. */
async function attack(server, perSecond, addressOf, isOn) {
  const start = performance.now();
  let sent = 0;
  while (isOn() && sent < MAX_GUESSES) {
    const due = Math.min(MAX_GUESSES, ((performance.now() - start) * perSecond) / 1000);
    // The recipe spends a hash only on a name that exists. Unanswered guesses are cut off at the end.
    for (; sent < due; sent++)
      server.login(`${server.prefix}-${sent}`, 'wrong', addressOf(sent)).catch(() => {});
    await sleep(5);
  }
  return (1000 * sent) / (performance.now() - start);
}

async function measure(setUp, { isReturning, addressOf }) {
  const server = await startWithCosts(setUp, OWASP_COSTS);
  server.prefix = setUp === RECIPE ? 'user-guessed' : 'invented';
  await loginRate(server, 4, 0.5);
  const rate = await loginRate(server, 8, 1);
  const idle = await Promise.all(await sendOwners(server, 3));

  let isOn = true;
  const attacked = attack(server, 3 * rate, addressOf, () => isOn);
  await sleep(LEAD_MS);
  const logins = await sendOwners(server, isReturning ? 3 : 4);
  // Later guesses would queue behind the recipe's owners, and ours have been answered long since.
  await Promise.race([Promise.all(logins), sleep(1000)]);
  isOn = false;
  const [guessRate, times] = await Promise.all([attacked, Promise.all(logins)]);
  await server.stop();

  const [before, during] = [idle, times].map((each) => quantile(each, 0.9));
  const shown = (ms) => (Number.isFinite(ms) ? whole(ms) : 'none');
  return [
    whole(guessRate),
    `${times.filter(Number.isFinite).length} of ${OWNERS}`,
    ...[before, median(times), during].map(shown),
    Number.isFinite(during) ? (during / before).toFixed(1) : 'none',
  ];
}

const rows = [];
for (const [name, settings] of Object.entries(ATTACKS))
  for (const setUp of [RECIPE, 'saltcellar/express'])
    rows.push([name, labelOf(setUp), ...(await measure(setUp, settings))]);
printTable(
  'A flood, at 19 MiB. Times are in ms. The target is every owner in, with a ratio of 2.0 or less.',
  ['Case', 'Set-up', 'Guesses/s', 'Owners in', 'Idle p90', 'Median', 'p90', 'To idle p90'],
  rows,
);
