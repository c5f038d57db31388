/** The key of an account in your table. */
export type AccountId = string | number;

export function isAccountId(id: unknown): id is AccountId {
  return typeof id === 'string' ? id !== '' && id.length <= 1024 : Number.isFinite(id);
}
