// TypeORM and Prisma have no validators of their own, so apps validate in a hook or an extension.
import { invalidField, isRecord } from '@saltcellar/core/internal';

/** The first field that an error of class-validator or Zod refuses. */
function fieldRefusedBy(error: unknown): unknown {
  const [first]: unknown[] = Array.isArray(error) ? error : [];
  if (isRecord(first) && 'constraints' in first) return first.property;
  const [issue]: unknown[] = isRecord(error) && Array.isArray(error.issues) ? error.issues : [];
  return isRecord(issue) && Array.isArray(issue.path) ? issue.path[0] : undefined;
}

/** Turns such an error from an insert into the refusal of that field. Any other error is thrown as it is. */
export function rethrowHookError(error: unknown): never {
  const field = fieldRefusedBy(error);
  throw typeof field === 'string' ? invalidField(field, 'is not valid', { showsNameIsFree: true }) : error;
}
