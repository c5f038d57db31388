// Finds ASP.NET Identity's tables under the other names that Entity Framework's naming conventions give them.
import { KyselyTable, type Db } from '../kysely-table.js';

/** `AspNetUsers`, `asp_net_users` and `aspnetusers`. A name that is not one of Identity's own has no others. */
function spellingsOf(given: string): string[] {
  const [, schema = '', name] = /^(.*\.)?(AspNet[A-Z][A-Za-z]*)$/.exec(given) ?? [];
  if (!name) return [given];
  const snakeCase = name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
  return [name, snakeCase, name.toLowerCase()].map((each) => schema + each);
}

/** The user table. Its columns are found in any convention too, since they may be respelled while it is not. */
export async function openIdentityUsers(db: Db, given: string): Promise<KyselyTable> {
  await KyselyTable.checkSettings(db);
  let table: KyselyTable | undefined;
  for (const spelling of spellingsOf(given)) {
    const inspected = await KyselyTable.inspect(db, spelling);
    table = inspected.table;
    // A table that is there but closed to this login must not give way to an old copy of it.
    if (table || inspected.access === 'denied') break;
  }
  table ??= await KyselyTable.open(db, given);
  table.ignoresUnderscores = true;
  return table;
}

/** The name under which another of Identity's tables exists, or else the given one. */
export async function identityTableName(users: KyselyTable, given: string): Promise<string> {
  const spellings = spellingsOf(given);
  if (spellings.length === 1) return given;
  // The user table's own convention comes first, in case a table of another one was left behind.
  const usersStyle = spellingsOf('AspNetUsers').indexOf(users.name.name);
  for (const spelling of new Set([spellings[usersStyle] ?? given, ...spellings])) {
    const { table, access } = await users.inspectSibling(spelling);
    if (table || access === 'denied') return spelling;
  }
  return given;
}
