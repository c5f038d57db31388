// A piece of SQL whose values are kept apart from its text, so that Kysely or an ORM can send them as
// parameters.

type Part = string | { value: unknown };

export class Fragment {
  readonly parts: readonly Part[];

  constructor(parts: readonly Part[]) {
    this.parts = parts;
  }
}

const partsOf = (value: unknown): readonly Part[] => (value instanceof Fragment ? value.parts : [{ value }]);

/** A template tag. Each interpolated value becomes a parameter, unless it is a fragment itself. */
export function sql(texts: TemplateStringsArray, ...values: unknown[]): Fragment {
  return new Fragment(texts.flatMap((text, at) => (at === 0 ? [text] : [...partsOf(values[at - 1]), text])));
}

/** Puts text straight into the statement. Use it only for text that we made or checked. */
export const raw = (text: string | number): Fragment => new Fragment([String(text)]);

export function join(values: unknown[], separator: string = ', '): Fragment {
  return new Fragment(values.flatMap((value, at) => [at === 0 ? '' : separator, ...partsOf(value)]));
}

export const any = (conditions: Fragment[]): Fragment => sql`(${join(conditions, ') or (')})`;

export function all(conditions: Fragment[]): Fragment {
  return conditions.length === 0 ? sql`1 = 1` : sql`((${join(conditions, ') and (')}))`;
}
