// Asks a Mongoose model what it would refuse about a new document.
import type { ValidationFailure } from '@saltcellar/sql/shared';
import { isSynchronous } from './validators.js';

interface PathError {
  name: string;
  kind?: string;
  value?: unknown;
  properties?: { validator?: unknown };
}

/** The parts of a Mongoose document that the store uses. */
export interface Document {
  get(path: string, type?: null, options?: object): unknown;
  set(path: string, value: unknown): unknown;
  validate(options: object): Promise<unknown>;
  toObject(options: object): object;
  save(options: object): Promise<unknown>;
}

function isAsync(doc: Document, { name, value, properties }: PathError): boolean {
  if (name === 'CastError') return false;
  // An error with no validator behind it comes from a hook, which may have asked the database.
  const validator = properties?.validator;
  return typeof validator !== 'function' || !isSynchronous(validator, doc, [value]);
}

/** The validators of the path `hash` are skipped, because they were written for passwords. */
export async function validateDocument(doc: Document, hash: string): Promise<ValidationFailure | undefined> {
  try {
    await doc.validate({ pathsToSkip: [hash] });
    return undefined;
  } catch (error) {
    const { name, errors = {} } = error as { name?: string; errors?: Record<string, PathError> };
    // Any other error is left for the insert to raise.
    if (name !== 'ValidationError') return undefined;
    const problems = Object.entries(errors).map(([path, each]) => ({
      name: path,
      isOfWholeRow: false,
      isMissing: each.kind === 'required',
      isAsync: isAsync(doc, each),
    }));
    return { error, problems };
  }
}
