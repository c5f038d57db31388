// Logins a second on each host, beside the recipe, with nothing else asked of the server.
import { DEFAULT_COSTS, labelOf, loginRate, OWASP_COSTS, RECIPE, SET_UPS, startWithCosts } from './load.js';
import { median, printTable } from './report.js';

const CLIENTS = 16;
const ROUNDS = 5;

async function measure(costs, seconds) {
  const runs = new Map();
  for (const setUp of SET_UPS) {
    const server = await startWithCosts(setUp, costs);
    await loginRate(server, 4, 1);
    runs.set(setUp, { server, rates: [] });
  }
  // In turns, so that a change in the machine's speed falls on all alike.
  for (let round = 0; round < ROUNDS; round++)
    for (const { server, rates } of runs.values()) rates.push(await loginRate(server, CLIENTS, seconds));
  for (const { server } of runs.values()) await server.stop();

  const recipe = runs.get(RECIPE).rates;
  return [...runs.values()].map(({ rates }) => [
    median(rates).toFixed(1),
    median(rates.map((rate, round) => rate / recipe[round])).toFixed(2),
  ]);
}

const [heavy, light] = [await measure(DEFAULT_COSTS, 1), await measure(OWASP_COSTS, 1.7)];
printTable(
  'Logins. The target is 1.00 or more.',
  ['Set-up', '64 MiB: logins/s', 'To the recipe', '19 MiB: logins/s', 'To the recipe'],
  SET_UPS.map((setUp, row) => [labelOf(setUp), ...heavy[row], ...light[row]]),
);
