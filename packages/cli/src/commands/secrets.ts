import { isUtf8 } from 'node:buffer';
import { messageOf } from '@saltcellar/hasher/internal';
import { decryptBytes, encryptBytes, type DecryptOptions, type EncryptOptions } from '@saltcellar/secrets';
import { loadConfig } from '../config.js';
import { codeOf, EXIT, usageError } from '../errors.js';
import { readBytes } from '../exports/text.js';
import { printNote, printResult, type GlobalOptions } from '../terminal/output.js';
import {
  askHidden,
  isInteractive,
  readAll,
  readNewPassword,
  readPassword,
  takePassword,
} from '../terminal/passwords.js';

/**
 * Reads the password and the content. Without a file, the content comes from a prompt, or follows the
 * password's line on standard input.
 */
async function readInput(
  file: string | undefined,
  prompt: string,
  getPassword: () => Promise<string>,
): Promise<{ password: string; content: Buffer }> {
  if (file !== undefined && file !== '-')
    return { content: await readAll(readBytes(file)), password: await getPassword() };
  if (isInteractive()) {
    const [text = ''] = await askHidden([prompt]);
    return { content: Buffer.from(text), password: await getPassword() };
  }
  const { password, rest } = takePassword(await readAll(process.stdin));
  if (rest.length === 0)
    throw usageError(
      'Give a FILE, or put the password on the first line of standard input and the text after it.',
    );
  return { password, content: rest };
}

export async function encrypt(
  file: string | undefined,
  options: GlobalOptions & Pick<EncryptOptions, 'format'>,
): Promise<number> {
  const { limits } = (await loadConfig(options.config)).settings;
  const { password, content } = await readInput(file, 'Text to encrypt', readNewPassword);
  const ciphertext = await encryptBytes(content, password, { format: options.format, limits });
  printResult(options, { ciphertext }, [ciphertext]);
  return EXIT.yes;
}

export async function decrypt(
  file: string | undefined,
  options: GlobalOptions & Pick<DecryptOptions, 'format'>,
): Promise<number> {
  const { limits } = (await loadConfig(options.config)).settings;
  const { password, content } = await readInput(file, 'Text to decrypt', readPassword);
  let plaintext: Buffer;
  try {
    plaintext = await decryptBytes(content.toString().trim(), password, { format: options.format, limits });
  } catch (error) {
    if (codeOf(error) !== 'SALTCELLAR_DECRYPTION_FAILED') throw error;
    printNote(messageOf(error));
    return EXIT.no;
  }

  if (options.json) {
    printResult(
      options,
      isUtf8(plaintext) ? { plaintext: plaintext.toString() } : { base64: plaintext.toString('base64') },
      [],
    );
  } else {
    process.stdout.write(plaintext);
    if (process.stdout.isTTY) process.stdout.write('\n');
  }
  return EXIT.yes;
}
