// Requests of signed-in users on Express and PostgreSQL, against Passport with one hand-written query.
import { OWASP_COSTS } from './load.js';
import { median, printTable, whole } from './report.js';
import { killServers, startClients } from './signed-in/clients.js';
import { findPostgres, startPostgres } from './signed-in/postgres.js';
import { createTable, generatePrismaClient } from './signed-in/table.js';

const ROUNDS = 11;
const ROUND_SECONDS = 0.5;
/** The first requests are slow, until V8 has compiled the code that they run. */
const WARM_UP = { requests: 6000, maxSeconds: 8 };

const SET_UPS = [
  { label: 'Passport, `pg`', library: 'Passport', database: 'SQL' },
  { label: 'The SQL store', library: 'Saltcellar', database: 'SQL' },
  { label: 'The SQL store, with `devices`', library: 'Saltcellar', database: 'SQL', hasDevices: true },
  { label: 'Passport, Prisma', library: 'Passport', database: 'Prisma' },
  { label: 'The Prisma store', library: 'Saltcellar', database: 'Prisma' },
];
const TITLES = {
  session: 'Signed-in requests with a session.',
  bearer: 'Signed-in requests with a bearer token.',
};

async function warmUp(clients) {
  let requests = 0;
  for (let second = 0; second < WARM_UP.maxSeconds && requests < WARM_UP.requests; second++)
    requests += (await clients.measure(1)).rate;
}

/** The set-ups take turns, in an order that reverses each round, so that a drift in speed favours none. */
async function measureInTurns(settings) {
  const contenders = await Promise.all(
    SET_UPS.map(async (setUp, index) => ({
      ...setUp,
      clients: await startClients({ ...setUp, ...settings }, 1 + 100 * index),
      rounds: [],
    })),
  );
  for (const { clients } of contenders) await warmUp(clients);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { clients, rounds } of round % 2 === 0 ? contenders : contenders.toReversed())
      rounds.push(await clients.measure(ROUND_SECONDS));
  }
  await Promise.all(contenders.map(({ clients }) => clients.stop()));
  return contenders;
}

function rowOf({ label, database, rounds }, contenders) {
  const passport = contenders.find((each) => each.library === 'Passport' && each.database === database);
  const medianOf = (name) => median(rounds.map((round) => round[name]));
  const ratio = median(rounds.map(({ rate }, index) => rate / passport.rounds[index].rate));
  return [
    label,
    whole(medianOf('rate')),
    ratio.toFixed(2),
    whole(medianOf('cpuMicroseconds')),
    medianOf('queries').toFixed(1),
  ];
}

async function compare(url) {
  await createTable(url);
  const prismaClient = generatePrismaClient();
  for (const [keptIn, title] of Object.entries(TITLES)) {
    const contenders = await measureInTurns({ keptIn, url, prismaClient, costs: OWASP_COSTS });
    const header = ['Set-up', 'Requests/s', 'To Passport', 'CPU µs a request', 'Queries a request'];
    printTable(
      title,
      header,
      contenders.map((contender) => rowOf(contender, contenders)),
    );
  }
}

const programs = findPostgres();
if (programs) {
  const postgres = await startPostgres(programs);
  try {
    await compare(postgres.url);
  } finally {
    killServers();
    await postgres.stop();
  }
} else {
  console.log("\nSigned-in requests were not measured, because PostgreSQL's initdb is not on the PATH.");
}
