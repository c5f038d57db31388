import { createHash } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { digest, digestFile, digestsMatch, hmac } from '@saltcellar/secrets';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { badArgument, badOption } from './support.js';

const PUBLISHED = [
  // RFC 1321, appendix A.5.
  ['md5', '', 'd41d8cd98f00b204e9800998ecf8427e'],
  ['md5', 'abc', '900150983cd24fb0d6963f7d28e17f72'],
  // FIPS 180: NIST's examples for "abc", and its CAVP short messages of length 0.
  ['sha1', '', 'da39a3ee5e6b4b0d3255bfef95601890afd80709'],
  ['sha1', 'abc', 'a9993e364706816aba3e25717850c26c9cd0d89d'],
  ['sha224', '', 'd14a028c2a3a2bc9476102bb288234c415a2b01f828ea62ac5b3e42f'],
  ['sha256', '', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'],
  ['sha256', 'abc', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  [
    'sha384',
    '',
    '38b060a751ac96384cd9327eb1b1e36a21fdb71114be07434c0cc7bf63f6e1da274edebfe76f65fbd51ad2f14898b95b',
  ],
  [
    'sha512',
    '',
    'cf83e1357eefb8bdf1542850d66d8007d620e4050b5715dc83f4a921d36ce9ce47d0d13c5d85f2b0ff8318d2877eec2f63b931bd47417a81a538327af927da3e',
  ],
  // FIPS 202: NIST's examples for the 0-bit message.
  ['sha3-224', '', '6b4e03423667dbb73b6e15454f0eb1abd4597f9a1b078e3f5b5a6bc7'],
  ['sha3-256', '', 'a7ffc6f8bf1ed76651c14756a061d662f580ff4de43b49fa82d80a4b80f8434a'],
  [
    'sha3-384',
    '',
    '0c63a75b845e4f7d01107d852e4c2485c51a50aaaa94fc61995e71bbee983a2ac3713831264adb47fb6bd1e058d5f004',
  ],
  [
    'sha3-512',
    '',
    'a69f73cca23a9ac5c8b567dc185a756e97c982164fe25859e0d1dcc1475c80a615b2123af1f5f94c11e3e9402c3ac558f500199d95b6d3e301758586281dcd26',
  ],
  ['shake128', '', '7f9c2ba4e88f827d616045507605853e'],
  ['shake256', '', '46b9dd2b0ba88d13233b3feb743eeb243fcd52ea62b81b82b50c27646ed5762f'],
  // The Keccak team's known answers for the SHA-3 competition, ShortMsgKAT, length 0.
  ['keccak-224', '', 'f71837502ba8e10837bdd8d365adb85591895602fc552b48b7390abd'],
  ['keccak-256', '', 'c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470'],
  [
    'keccak-384',
    '',
    '2c23146a63a29acf99e73b88f8c24eaa7dc60aa771780ccc006afbfa8fe2479b2dd2b21362337441ac12b515911957ff',
  ],
  [
    'keccak-512',
    '',
    '0eab42de4c3ceb9235fc91acffe746b29c29a8c366b7c60e4e67c466f36a4304c00fa9caf9d87976ba469bcbe06713b435f091ef2769fb160cdab33d3670680e',
  ],
  // RFC 7693, appendices A and B, and the BLAKE2 authors' unkeyed known answers of length 0.
  [
    'blake2b-512',
    'abc',
    'ba80a53f981c4d0d6a2797b69f12f6e94c212f14685ac4b74b12bb6fdbffa2d17d87c5392aab792dc252d5de4533cc9518d38aa8dbf1925ab92386edd4009923',
  ],
  ['blake2s-256', 'abc', '508c5e8c327c14e2e1a72ba34eeb452f37458b209ed63a294d999b4c86675982'],
  [
    'blake2b-512',
    '',
    '786a02f742015903c6c6fd852552d272912f4740e15847618a86e217f71f5419d25e1031afee585313896444934eb04b903a685b1448b755d56f701afe9be2ce',
  ],
  ['blake2s-256', '', '69217a3079908094e11121d042354a7c1f55b6482ca1a51e1b250dfd1ed0eef9'],
];

describe('digest', () => {
  it.each(PUBLISHED)('gives the published %s of %j', (algorithm, data, expected) => {
    expect(digest(algorithm, data)).toBe(expected);
    expect(digest(algorithm, Buffer.from(data))).toBe(expected);
  });

  it.each([
    [undefined, 'c3a9'],
    ['utf16le', 'e900'],
    ['ascii', '3f'],
  ])('encodes text as %s', (encoding, hex) => {
    const bytes = Buffer.from(hex, 'hex');
    expect(digest('sha1', '\u00e9', { encoding })).toBe(createHash('sha1').update(bytes).digest('hex'));
    expect(hmac('sha1', 'cl\u00e9', '\u00e9', { encoding })).toBe(
      hmac('sha1', Buffer.from('cl\u00e9'), bytes),
    );
  });

  it('writes upper-case hex and base64', () => {
    expect(digest('md5', '', { output: 'hex-upper' })).toBe('D41D8CD98F00B204E9800998ECF8427E');
    expect(digest('md5', '', { output: 'base64' })).toBe('1B2M2Y8AsgTpgAmY7PhCfg==');
  });

  it('names what is wrong with a call', () => {
    expect(() => digest('SHA-256', '')).toThrow(badArgument('algorithm'));
    expect(() => digest('sha256', null)).toThrow(badArgument('data'));
    expect(() => hmac('sha256', undefined, '')).toThrow(badArgument('key'));
    expect(() => digest('sha256', '', { output: 'binary' })).toThrow(badOption('output'));
  });
});

describe('hmac', () => {
  // Test case 2 of RFC 2202 and of RFC 4231.
  it.each([
    ['md5', '750c783e6ab0b503eaa86e310a5db738'],
    ['sha1', 'effcdf6ae5eb2fa2d27416d5f184df9c259a7c79'],
    ['sha256', '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843'],
    [
      'sha384',
      'af45d2e376484031617f78d2b58a6b1b9c7ef464f5a01b47e42ec3736322445e8e2240ca5e69e2c78b3239ecfab21649',
    ],
  ])('gives the published value for %s', (algorithm, expected) => {
    expect(hmac(algorithm, 'Jefe', 'what do ya want for nothing?')).toBe(expected);
  });

  it("agrees with Python's hmac and hashlib on a digest that Node lacks", () => {
    expect(hmac('blake2b-256', 'key', 'data')).toBe(
      'eaf62d59476af848961b1dc77487d72800622d664775e08b69c055285920a3dd',
    );
  });
});

describe('digestFile', () => {
  const content = Buffer.alloc(1_000_000, 'a');
  let folder;
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'saltcellar-'));
    await writeFile(join(folder, 'large'), content);
    await writeFile(join(folder, 'empty'), '');
  });
  afterAll(() => rm(folder, { recursive: true }));

  it('reads a file of many chunks', async () => {
    const path = join(folder, 'large');
    // FIPS 180-2, appendix B.3.
    expect(await digestFile('sha256', path)).toBe(
      'cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0',
    );
    expect(await digestFile('keccak-256', path)).toBe(digest('keccak-256', content));
  });

  it('reads an empty file, by its URL', async () => {
    const url = pathToFileURL(join(folder, 'empty'));
    expect(await digestFile('md5', url, { output: 'base64' })).toBe('1B2M2Y8AsgTpgAmY7PhCfg==');
  });

  it('rejects a missing file and a path that is none', async () => {
    await expect(digestFile('md5', join(folder, 'missing'))).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(digestFile('md5', null)).rejects.toEqual(badArgument('path'));
  });
});

describe('digestsMatch', () => {
  const hex = digest('sha256', 'abc');
  const bytes = Buffer.from(hex, 'hex');

  it.each([hex, hex.toUpperCase(), bytes.toString('base64'), bytes.toString('base64url')])(
    'accepts %s',
    (spelling) => {
      expect(digestsMatch(hex, spelling)).toBe(true);
      expect(digestsMatch(spelling, hex)).toBe(true);
    },
  );

  it.each([
    digest('sha256', 'abd'),
    hex.slice(0, 32),
    `${hex}00`,
    `${hex}zz`,
    bytes.toString('base64').toLowerCase(),
    '',
  ])('refuses %j', (other) => {
    expect(digestsMatch(hex, other)).toBe(false);
  });

  it.each(['', 'null', 'not a digest'])('does not match %j with itself', (text) => {
    expect(digestsMatch(text, text)).toBe(false);
  });

  it('names an argument that is not text, such as a promise', () => {
    expect(() => digestsMatch(Promise.resolve(hex), hex)).toThrow(badArgument('actual'));
    expect(() => digestsMatch(hex, undefined)).toThrow(badArgument('expected'));
  });
});
