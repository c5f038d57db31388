/** The key of an account in your table. */
export type AccountId = string | number;

export function isAccountId(id: unknown): id is AccountId {
  return typeof id === 'string' ? id !== '' && id.length <= 1024 : Number.isFinite(id);
}

/** The key of a MongoDB document, which a flow takes in place of its text. */
export interface ObjectId {
  toHexString(): string;
}

/** The request, with an ObjectId as its `id` turned into text. */
export function withTextId<Request extends object>(request: Request): Request {
  const { id } = request as { id?: Partial<ObjectId> | null };
  return typeof id?.toHexString === 'function' ? { ...request, id: id.toHexString() } : request;
}
