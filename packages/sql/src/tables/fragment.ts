// A piece of SQL whose values are kept apart from its text, so that Kysely or an ORM can send them as
// parameters.

type Part = string | { value: unknown };

export class Fragment {
  readonly parts: readonly Part[];

  constructor(parts: readonly Part[]) {
    this.parts = parts;
  }
}

/** These functions run for every request, where a loop is several times faster than `flatMap`. */
function append(parts: Part[], value: unknown): void {
  if (value instanceof Fragment) parts.push(...value.parts);
  else parts.push({ value });
}

/** A template tag. Each interpolated value becomes a parameter, unless it is a fragment itself. */
export function sql(texts: TemplateStringsArray, ...values: unknown[]): Fragment {
  const parts: Part[] = [texts[0] as string];
  for (let at = 0; at < values.length; at++) {
    append(parts, values[at]);
    parts.push(texts[at + 1] as string);
  }
  return new Fragment(parts);
}

/** Puts text straight into the statement. Use it only for text that we made or checked. */
export const raw = (text: string | number): Fragment => new Fragment([String(text)]);

export function join(values: unknown[], separator: string = ', '): Fragment {
  const parts: Part[] = [];
  for (let at = 0; at < values.length; at++) {
    if (at > 0) parts.push(separator);
    append(parts, values[at]);
  }
  return new Fragment(parts);
}

export const any = (conditions: Fragment[]): Fragment => sql`(${join(conditions, ') or (')})`;

export function all(conditions: Fragment[]): Fragment {
  return conditions.length === 0 ? sql`1 = 1` : sql`((${join(conditions, ') and (')}))`;
}
