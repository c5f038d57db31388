import { poolStats } from '@saltcellar/hasher';
import { decrypt, decryptBytes, encrypt, encryptBytes } from '@saltcellar/secrets';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { badArgument, badOption, CHEAP, expectCheapCostsWarning, FAILED } from './support.js';

const SEEDED = { seed: 20, numRuns: 60 };

beforeAll(expectCheapCostsWarning);

describe('a round trip', () => {
  it("uses the hasher's default costs, and only characters that are safe in a shell", async () => {
    const text = await encrypt('value', 'password');
    expect(text).toMatch(/^saltcellar\.v1\.m65536\.t3\.p1\.[\w-]{22}\.[\w-]+$/);
    expect(await decrypt(text, 'password')).toBe('value');
  });

  it('keeps any text', async () => {
    const property = fc.asyncProperty(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: 'binary', minLength: 1 }),
      async (plaintext, password) => {
        expect(await decrypt(await encrypt(plaintext, password, CHEAP), password)).toBe(plaintext);
      },
    );
    const examples = ['', '\ufeffmark', 'e\u0301', ' \0\r\n'].map((plaintext) => [plaintext, 'password']);
    await fc.assert(property, { ...SEEDED, examples });
  });

  it('keeps any bytes', async () => {
    const property = fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), async (bytes) => {
      const text = await encryptBytes(bytes, 'password', CHEAP);
      expect(await decryptBytes(text, 'password')).toEqual(Buffer.from(bytes));
    });
    await fc.assert(property, SEEDED);
  });

  it('keeps megabytes', async () => {
    const large = 'salt 🧂'.repeat(1_000_000);
    expect((await decrypt(await encrypt(large, 'password', CHEAP), 'password')) === large).toBe(true);
  });

  it('encrypts the bytes as they were at the call', async () => {
    const bytes = Buffer.from('value');
    const pending = encryptBytes(bytes, 'password', CHEAP);
    bytes.fill(0);
    expect(await decrypt(await pending, 'password')).toBe('value');
  });

  it('takes a new salt and nonce each time', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(async () => (await encrypt('', 'password', CHEAP)).split('.')),
    );
    expect(first[5]).not.toBe(second[5]);
    expect(first[6].slice(0, 16)).not.toBe(second[6].slice(0, 16));
  });

  it('takes the password in NFC', async () => {
    expect(await decrypt(await encrypt('value', 'caf\u00e9', CHEAP), 'cafe\u0301')).toBe('value');
    expect(await decrypt(await encrypt('value', 'cafe\u0301', CHEAP), 'caf\u00e9')).toBe('value');
  });
});

describe('decryption fails', () => {
  it.each(['', 'Pass\ufffd', 'pass\ufffd ', 'pass\ufffd\0', 'pass\ud800'])(
    'for the wrong password %j',
    async (wrong) => {
      await expect(decrypt(await encrypt('value', 'pass\ufffd', CHEAP), wrong)).rejects.toMatchObject(FAILED);
    },
  );

  it('for a changed, missing or added character anywhere', async () => {
    const text = await encrypt('abc', 'password', CHEAP);
    const altered = new Set<string>();
    for (let at = 0; at <= text.length; at++) {
      const before = text.slice(0, at);
      altered.add(before).add(before + text.slice(at + 1));
      for (const character of '02A.=+/ \né') {
        altered.add(before + character + text.slice(at)).add(before + character + text.slice(at + 1));
      }
    }
    altered.delete(text);
    for (const each of altered) await expect(decrypt(each, 'password'), each).rejects.toMatchObject(FAILED);
  });

  it('for another base64 spelling of the same bytes', async () => {
    const fields = (await encrypt('abc', 'password', CHEAP)).split('.');
    for (const index of [5, 6]) {
      const field = fields[index];
      const respelled = field.slice(0, -1) + String.fromCharCode(field.charCodeAt(field.length - 1) + 1);
      expect(Buffer.from(respelled, 'base64url')).toEqual(Buffer.from(field, 'base64url'));
      await expect(decrypt(fields.with(index, respelled).join('.'), 'password')).rejects.toMatchObject(
        FAILED,
      );
    }
  });

  it.each([
    ['.m64.', '.m1048577.', 'limits.memoryKiB'],
    ['.t1.', '.t9999999999.', 'limits.workKiB'],
    ['.v1.', '.v2.', 'upgrade Saltcellar'],
    ['.p1.', '.p256.', 'changed'],
    ['saltcellar.', '', '"format"'],
  ])('before any work when %s becomes %s', async (from, to, cause) => {
    const text = (await encrypt('value', 'password', CHEAP)).replace(from, to);
    const { completed } = poolStats();
    await expect(decrypt(text, 'password')).rejects.toMatchObject({
      ...FAILED,
      message: expect.stringContaining(cause),
    });
    expect(poolStats().completed).toBe(completed);
  });

  it('rather than alter bytes that are not text', async () => {
    const text = await encryptBytes(Buffer.of(0xff), 'password', CHEAP);
    await expect(decrypt(text, 'password')).rejects.toMatchObject({
      ...FAILED,
      message: expect.stringContaining('decryptBytes'),
    });
  });
});

describe('limits', () => {
  it('are the same for writing and for reading', async () => {
    const limits = { memoryKiB: 64 };
    expect(
      await decrypt(await encrypt('value', 'password', { ...CHEAP, limits }), 'password', { limits }),
    ).toBe('value');

    const above = { memoryCost: 65, timeCost: 1 };
    await expect(encrypt('value', 'password', { ...above, limits })).rejects.toEqual(
      badOption('limits.memoryKiB'),
    );
    await expect(
      decrypt(await encrypt('value', 'password', above), 'password', { limits }),
    ).rejects.toMatchObject(FAILED);
  });

  it('admit the most lanes that can be written', async () => {
    const text = await encrypt('value', 'password', { memoryCost: 2040, timeCost: 1, parallelism: 255 });
    expect(await decrypt(text, 'password')).toBe('value');
  });
});

describe('misuse', () => {
  it.each([
    ['plaintext', () => encrypt(null, 'password')],
    ['plaintext', () => encrypt(Buffer.of(1), 'password')],
    ['plaintext', () => encrypt('half \ud83e', 'password')],
    ['plaintext', () => encryptBytes('text', 'password')],
    ['password', () => encrypt('value', undefined)],
    ['password', () => encrypt('value', '')],
    ['password', () => encrypt('value', '\udc00')],
    ['password', () => encryptBytes(Buffer.of(1), '', { format: 'secure-password-crypt' })],
    ['text', () => decrypt(null, 'password')],
    ['password', () => decryptBytes('text', 5)],
  ])('is a TypeError that names %s (%#)', async (name, call) => {
    await expect(call()).rejects.toEqual(badArgument(name));
  });

  it.each([
    [{ memoryCost: 2 ** 20 + 1 }, 'limits.memoryKiB'],
    [{ timeCost: 65 }, 'limits.workKiB'],
    [{ memoryCost: 8, parallelism: 2 }, '8 times'],
    [{ memorycost: 8 }, 'Did you mean "memoryCost"'],
    [{ format: 'hope' }, 'only read'],
    [{ format: 'secure-password-crypt', timeCost: 4 }, '"timeCost" does not apply'],
    [null, 'an object'],
  ])('of encrypt with %j is refused', async (options, words) => {
    await expect(encrypt('value', 'password', options)).rejects.toEqual(badOption(words));
  });

  it.each([
    [{ extraEntropy: ['a'] }, 'needs format "hope"'],
    [{ format: 'hope', extraEntropy: [5] }, 'extraEntropy'],
    [{ limits: { memory: 5 } }, 'Did you mean "memoryKiB"'],
  ])('of decrypt with %j is refused', async (options, words) => {
    await expect(decrypt('text', 'password', options)).rejects.toEqual(badOption(words));
  });
});
