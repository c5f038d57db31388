// SQL with its values kept apart, to be sent through Kysely or through an ORM's own connection.

type Part = string | { value: unknown };

export class Fragment {
  readonly parts: readonly Part[];

  constructor(parts: readonly Part[]) {
    this.parts = parts;
  }
}

const partsOf = (value: unknown): readonly Part[] => (value instanceof Fragment ? value.parts : [{ value }]);

/** Whatever is put in becomes a parameter, unless it is a fragment itself. */
export function sql(texts: TemplateStringsArray, ...values: unknown[]): Fragment {
  return new Fragment(texts.flatMap((text, at) => (at === 0 ? [text] : [...partsOf(values[at - 1]), text])));
}

/** Only for text that we made or checked. */
export const raw = (text: string | number): Fragment => new Fragment([String(text)]);

export function join(values: unknown[], separator: string = ', '): Fragment {
  return new Fragment(values.flatMap((value, at) => [at === 0 ? '' : separator, ...partsOf(value)]));
}

export const any = (conditions: Fragment[]): Fragment => sql`(${join(conditions, ') or (')})`;

export function all(conditions: Fragment[]): Fragment {
  return conditions.length === 0 ? sql`1 = 1` : sql`((${join(conditions, ') and (')}))`;
}
