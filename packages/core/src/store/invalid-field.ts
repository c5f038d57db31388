import { invalidArgument } from '@saltcellar/hasher/internal';
import { because } from '../results.js';

/**
 * For a store's `create` to throw when it refuses a value of the sign-up, which is then answered with
 * `invalid-request` and the field's name. `fault` ends the sentence 'The field "name" …', as "is missing" does.
 * Throw it before looking for an account of that name. If that cannot be done, set `showsNameIsFree`.
 */
export function invalidField(field: string, fault: string, { showsNameIsFree = false } = {}): Error {
  const error = invalidArgument(field, 'valid');
  error.message = `The field "${field}" ${fault}.`;
  return because(error, { field, fault, showsNameIsFree });
}
