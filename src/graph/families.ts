import { range } from '../support/collections.js';
import { unknownName } from '../support/unknown-name.js';
import { numberedGraph, type Graph, type Link } from './graph.js';

export function familyGraph(text: string): Graph {
  const [name, size] = text.split(':');
  if (name !== 'ring') throw unknownName('family', name, ['ring']);
  const n = Number(size);
  return numberedGraph(
    n,
    range(0, n - 1).map((node): Link => [node, (node + 1) % n]),
  );
}
