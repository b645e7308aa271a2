import { called, fields, listOf, narrowed, tableOf, text } from '../support/schema.js';

/** What a page tells a reader who does not know the protocol. All of it is plain text. */
export interface Legend {
  /** The protocol's own terms, each with its meaning. */
  readonly terms?: Readonly<Record<string, string>>;
  /** What 0, 1, 2 and 3 mean, where the whiteboards hold only these and are drawn as shades. */
  readonly colours?: readonly string[];
  /** When a gate suspends an agent. */
  readonly suspension?: string;
}

/** How many colours a drawing has shades for. */
export const COLOURS = 4;

export const LEGEND = fields<Legend>({
  terms: tableOf(text),
  colours: called(
    `a list of at most ${COLOURS} strings`,
    narrowed(listOf(text), (list: unknown[]) => list.length <= COLOURS),
  ),
  suspension: text,
});

/** Where two legends explain the same thing, the later one counts. */
export function mergedLegend(legends: readonly Legend[]): Legend {
  return {
    terms: Object.fromEntries(legends.flatMap(({ terms = {} }) => Object.entries(terms))),
    colours: legends.findLast(({ colours }) => colours)?.colours,
    suspension: legends.findLast(({ suspension }) => suspension)?.suspension,
  };
}
