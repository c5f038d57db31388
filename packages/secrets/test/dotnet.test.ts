import { createCipheriv, createDecipheriv, createHash, pbkdf2Sync } from 'node:crypto';
import { decrypt, decryptBytes, encrypt } from '@saltcellar/secrets';
import { describe, expect, it } from 'vitest';
import { FAILED, readFixture } from './support.js';

const FORMATS = { 'secure-password-crypt-aes-gcm': 'secure-password-crypt', 'hope-data-aes-cbc': 'hope' };
const vectors = readFixture('ciphertexts.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe.each(vectors)('$kind from .NET (%#)', ({ kind, ciphertext, password, plaintext, extraEntropy }) => {
  const options = { format: FORMATS[kind], extraEntropy };

  it('opens', async () => {
    expect(await decrypt(ciphertext, password, options)).toBe(plaintext);
  });

  it('refuses a wrong password and a text cut short', async () => {
    await expect(decrypt(ciphertext, `${password}x`, options)).rejects.toMatchObject(FAILED);
    for (const end of [0, 40, -4]) {
      await expect(decrypt(ciphertext.slice(0, end), password, options)).rejects.toMatchObject(FAILED);
    }
  });
});

describe('secure-password-crypt', () => {
  const options = { format: 'secure-password-crypt' } as const;

  it('writes what it reads, with the password as typed', async () => {
    const text = await encrypt('\ufeffvalue', 'cafe\u0301', options);
    expect(await decrypt(text, 'cafe\u0301', options)).toBe('\ufeffvalue');
    await expect(decrypt(text, 'caf\u00e9', options)).rejects.toMatchObject(FAILED);
  });

  it('refuses a change to any part, and other spellings of the base64', async () => {
    const { ciphertext, password } = vectors[0];
    const flipped = [0, 16, 28, 44].map((at) => {
      const bytes = Buffer.from(ciphertext, 'base64');
      bytes[at] ^= 1;
      return bytes.toString('base64');
    });
    const respelled = [
      `${ciphertext}\n`,
      ciphertext.replace('==', ''),
      ciphertext.replace('Q==', 'R=='),
      ciphertext.replaceAll('/', '_'),
    ];
    for (const text of [...flipped, ...respelled]) {
      await expect(decrypt(text, password, options), text).rejects.toMatchObject(FAILED);
    }
  });
});

describe('hope', () => {
  const { ciphertext, password, plaintext, extraEntropy } = vectors.find(
    (each) => each.extraEntropy?.length > 1,
  );
  const open = (first, rest) => decrypt(ciphertext, first, { format: 'hope', extraEntropy: rest });
  const keyOf = (entropy, salt) => pbkdf2Sync(entropy, salt, 1000, 16, 'sha1');

  it('takes entropy as bytes, and in order', async () => {
    expect(
      await open(
        password,
        extraEntropy.map((item) => Buffer.from(item)),
      ),
    ).toBe(plaintext);
    await expect(open(password, extraEntropy.toReversed())).rejects.toMatchObject(FAILED);
  });

  it('counts an empty password as no item', async () => {
    expect(await open('', [Buffer.from(password), ...extraEntropy])).toBe(plaintext);

    const saltAndIv = Buffer.alloc(16, 7);
    const aes = createCipheriv('aes-128-cbc', keyOf('', saltAndIv), saltAndIv);
    const text = Buffer.concat([saltAndIv, saltAndIv, aes.update('value'), aes.final()]).toString('base64');
    expect(await decrypt(text, '', { format: 'hope' })).toBe('value');
  });

  it('refuses a wrong password whose padding is valid by chance', async () => {
    const bytes = Buffer.from(ciphertext, 'base64');
    const lucky = Array.from({ length: 2000 }, (_, index) => `guess ${index}`).find((guess) => {
      const key = keyOf(createHash('sha3-256').update(guess).digest(), bytes.subarray(0, 16));
      const aes = createDecipheriv('aes-128-cbc', key, bytes.subarray(16, 32)).setAutoPadding(false);
      return aes.update(bytes.subarray(32)).at(-1) === 1;
    });
    await expect(decrypt(ciphertext, lucky, { format: 'hope' })).rejects.toMatchObject(FAILED);
    await expect(decryptBytes(ciphertext, lucky, { format: 'hope' })).rejects.toMatchObject(FAILED);
  });
});
