/**
 * Calls one of the app's validators again, to see whether it gives its verdict at once. One that returns a promise
 * may be asking the database whether the name is taken.
 */
export function isSynchronous(validator: Function, instance: object, args: unknown[]): boolean {
  try {
    const verdict: unknown = validator.apply(instance, args);
    if (typeof Reflect.get(Object(verdict), 'then') !== 'function') return true;
    Promise.resolve(verdict).catch(() => undefined);
    return false;
  } catch {
    return true;
  }
}
