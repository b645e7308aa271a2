import { ModelError } from '../../support/errors.js';

/** Gives the value that has this number, and computes it if it must. */
export type Memo<Value> = <Given>(
  id: number,
  compute: (given: Given) => Value,
  given: Given,
) => Value;

/** A search brings memos of its own, since its values depend on the answers to a sketch as well. */
export type NewMemo = <Value>() => Memo<Value>;

/** It computes each value once. A fault is remembered too, so that it can be traced. */
export function plainMemo<Value>(): Memo<Value> {
  const values: (Value | ModelError | undefined)[] = [];
  return (id, compute, given) => {
    const known = values.at(id);
    if (known instanceof ModelError) throw known;
    try {
      return known ?? (values[id] = compute(given));
    } catch (thrown) {
      if (thrown instanceof ModelError) values[id] = thrown;
      throw thrown;
    }
  };
}
