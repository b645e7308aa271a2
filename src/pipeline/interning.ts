import { roomToSpare } from '../support/memory.js';

/** Equal parts of records become one object, which is kept, sent and tallied only once. */
export function interning(): <Part extends object>(part: Part) => Part {
  const known = new Map<string, object>();
  const hasRoomFor = roomToSpare();
  return <Part extends object>(part: Part) => {
    const text = JSON.stringify(part);
    if (!known.has(text)) {
      if (!hasRoomFor(3 * text.length)) known.clear();
      known.set(text, part);
    }
    return known.get(text) as Part;
  };
}
