// What we write, checked by the other side's verifier; and fresh hashes from real producers, checked by ours.
import { spawnSync } from 'node:child_process';
import { pbkdf2Sync } from 'node:crypto';
import phcPbkdf2 from '@phc/pbkdf2';
import argon2 from 'argon2';
import bcrypt from 'bcrypt';
import { createHasher } from 'saltcellar';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';

const PASSWORD = 'pässword with 🦊 and a space ';
const write = (current) => createHasher({ current }).hash(PASSWORD);
const both = (verify) => Promise.all([verify(PASSWORD), verify('other')]);

function available(what, candidates, ...parameters) {
  const found = candidates.find((command) => spawnSync(command, parameters).status === 0);
  if (!found) console.warn(`Skipping the checks against ${what}, which is not installed.`);
  return found;
}
const php = available('PHP', ['php'], '-r', 'exit(defined("PASSWORD_ARGON2ID") ? 0 : 1);');
const python = available('passlib', ['python3', '/usr/bin/python3'], '-c', 'import passlib, argon2, bcrypt');

test('npm argon2, bcrypt and @phc/pbkdf2 verify what we write', async () => {
  const hashes = await Promise.all(['argon2', 'bcrypt', 'pbkdf2'].map((format) => write({ format })));
  expect(await both((password) => argon2.verify(hashes[0], password))).toEqual([true, false]);
  expect(await both((password) => bcrypt.compare(password, hashes[1]))).toEqual([true, false]);
  expect(await both((password) => phcPbkdf2.verify(hashes[2], password))).toEqual([true, false]);
});

test("our Identity V3 has .NET's layout", async () => {
  const bytes = Buffer.from(await write({ format: 'aspnet-identity' }), 'base64');
  expect([bytes[0], ...[1, 5, 9].map((at) => bytes.readUInt32BE(at))]).toEqual([1, 2, 220_000, 16]);
  expect(bytes.subarray(29)).toEqual(pbkdf2Sync(PASSWORD, bytes.subarray(13, 29), 220_000, 32, 'sha512'));
});

test.skipIf(!php).for(['argon2', 'bcrypt'])("PHP's password_verify accepts our %s", async (format) => {
  const hash = await write({ format });
  const verify = (password) =>
    run(ROOT, php, '-r', 'echo json_encode(password_verify($argv[1], $argv[2]));', password, hash);
  expect(await both(verify)).toEqual(['true', 'false']);
});

describe.skipIf(!python)('passlib', () => {
  const passlib = async (code, ...parameters) =>
    JSON.parse(
      await run(ROOT, python, '-c', `import json, sys\nfrom passlib import hash\n${code}`, ...parameters),
    );

  test.for(['argon2', 'bcrypt', 'scrypt'])('accepts our %s', async (format) => {
    const stored = await write({ format });
    const code = `print(json.dumps([hash.${format}.verify(each, sys.argv[1]) for each in sys.argv[2:]]))`;
    expect(await passlib(code, stored, PASSWORD, 'other')).toEqual([true, false]);
  });

  const lengths = [0, 1, 2, 15, 16, 17, 31, 32, 33, 63, 64, 65, 71, 72, 73, 128, 255, 256];
  const passwords = [PASSWORD, ...lengths.map((length) => 'abcdefghij'.repeat(26).slice(0, length))];

  const schemes = [
    'md5_crypt',
    'apr_md5_crypt',
    'ldap_salted_sha1',
    'ldap_salted_sha256',
    'ldap_salted_md5',
    'ldap_md5_crypt',
    'django_salted_sha1',
    ...['sha256_crypt', 'sha512_crypt', 'pbkdf2_sha1', 'pbkdf2_sha512', 'django_pbkdf2_sha256'].map(
      (name) => `${name}.using(rounds=1000)`,
    ),
    ...['bcrypt', 'bcrypt_sha256', 'django_bcrypt_sha256', 'scrypt'].map((name) => `${name}.using(rounds=4)`),
    'phpass.using(rounds=7)',
  ];
  let hashesOf;
  beforeAll(async () => {
    const lists = schemes.map(
      (scheme) => `"${scheme}": [hash.${scheme}.hash(each) for each in sys.argv[1:]]`,
    );
    hashesOf = await passlib(`print(json.dumps({${lists.join()}}))`, ...passwords);
  });

  test.for(schemes)('we verify its %s at every awkward length', async (scheme) => {
    const hashes = hashesOf[scheme];
    const hasher = createHasher();
    for (const [index, password] of passwords.entries()) {
      expect([
        password,
        await hasher.verify(password, hashes[index]),
        await hasher.verify(`x${password}`, hashes[index]),
      ]).toEqual([password, true, false]);
    }
  });
});
