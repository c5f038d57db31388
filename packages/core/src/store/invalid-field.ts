import { invalidArgument } from '@saltcellar/hasher/internal';
import { because } from '../results.js';

/**
 * For a store's `create` to throw when it refuses a value of the sign-up, which is then answered with
 * `invalid-request` and the field's name. Throw it before looking for an account of that name, or the reply
 * would tell a free name from a taken one. `fault` ends the sentence 'The field "name" …', as "is missing" does.
 */
export function invalidField(field: string, fault: string): Error {
  const error = invalidArgument(field, 'valid');
  error.message = `The field "${field}" ${fault}.`;
  return because(error, { field, fault });
}
