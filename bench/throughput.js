// Logins a second, the static file's latency, and peak memory, beside the two usual recipes.
import { hashSync } from '@node-rs/argon2';
import { poolStats } from 'saltcellar/hasher';
import { fetchFile, flood, forSeconds, median, PASSWORD, quantile, startServer } from './load.js';

const SLOW_RECIPE = 'passport-local + argon2';
const BASELINE = 'passport-local + @node-rs/argon2';
const SET_UPS = [SLOW_RECIPE, BASELINE, 'saltcellar/express', 'saltcellar/passport', 'saltcellar/nestjs'];
const COSTS = [
  { memoryCost: 65536, timeCost: 3 },
  { memoryCost: 19456, timeCost: 2 },
];
const ROUNDS = 7;
const round = (value, digits = 2) => Number(value.toFixed(digits));

const start = (setUp, costs) =>
  startServer({
    setUp,
    current: { format: 'argon2', ...costs },
    rows: { user: { hash: hashSync(PASSWORD, costs) } },
  });

function oneHashMs(costs) {
  const times = Array.from({ length: 9 }, () => {
    const before = performance.now();
    hashSync(PASSWORD, costs);
    return performance.now() - before;
  });
  return median(times);
}

for (const costs of COSTS) {
  const runs = new Map();
  for (const setUp of SET_UPS) {
    const server = await start(setUp, costs);
    await Promise.all([flood(server, 2, 1), ...Array.from({ length: 200 }, server.file)]);
    runs.set(setUp, { server, idle: [], floods: [], alone: [] });
  }

  // In turns, so that a change in the machine's speed falls on all alike.
  const hashTimes = [];
  for (let turn = 0; turn < ROUNDS; turn++) {
    hashTimes.push(oneHashMs(costs));
    for (const [setUp, { server, idle, floods, alone }] of runs) {
      if (setUp === SLOW_RECIPE && turn > 0) continue;
      idle.push(...(await fetchFile(server, forSeconds(1))));
      floods.push(await flood(server, 32, 2));
      // The recipes starve the file's client, and so spend no CPU on it. This run is like for like.
      alone.push(await flood(server, 32, 1, { withFile: false }));
    }
  }

  const hashMs = median(hashTimes);
  const table = {};
  const baseline = runs.get(BASELINE);
  const ratio = (ours, theirs) => round(median(ours.map(({ rate }, turn) => rate / theirs[turn].rate)));
  const shareOfLimit = ({ rate, generatorCores }) =>
    (rate * hashMs) / 1000 / (poolStats().threads - generatorCores);
  for (const [setUp, { server, idle, floods, alone }] of runs) {
    const loadedP99 = quantile(
      floods.flatMap(({ fileTimes }) => fileTimes),
      0.99,
    );
    table[setUp] = {
      'logins/s': round(median(floods.map(({ rate }) => rate)), 1),
      'to recipe': ratio(floods, baseline.floods),
      'to recipe, no file': ratio(alone, baseline.alone),
      'to limit': round(median(floods.map(shareOfLimit))),
      'file p99 ms': round(loadedP99, 1),
      'to idle p99': round(loadedP99 / quantile(idle, 0.99), 1),
    };
    await server.stop();
  }
  console.log(
    `\n32 clients, Argon2id at ${costs.memoryCost / 1024} MiB and ${costs.timeCost} passes. One hash alone: ${hashMs.toFixed(1)} ms.`,
  );
  console.table(table);
}

const memory = {};
for (const setUp of SET_UPS) {
  const peaks = [];
  // The slow recipe would need a minute to answer 320 clients once.
  for (const clients of setUp === SLOW_RECIPE ? [32] : [32, 320]) {
    const server = await start(setUp, COSTS[0]);
    await flood(server, clients, 4);
    peaks.push(await server.peakMegabytes());
    await server.stop();
  }
  const [few, many] = peaks;
  memory[setUp] = {
    '32 clients': round(few, 0),
    ...(many && { '320 clients': round(many, 0), ratio: round(many / few) }),
  };
}
console.log('\nPeak memory in MB, at 64 MiB.');
console.table(memory);
