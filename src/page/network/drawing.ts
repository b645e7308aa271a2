import { hasCommonPorts, hasMap, hasMarks, hasTransit } from '../../agents/execution-model.js';
import type { Instance } from '../../agents/instance.js';
import { range } from '../../support/collections.js';
import { clipped, listed } from '../../support/words.js';
import { markup, type Markup } from '../markup.js';
import type { Frame } from '../../report/story/frames.js';
import { coordinates } from './geometry.js';
import { labelOf, labelSize, labelLinesOf, rolesOf, type LabelLine } from './labels.js';
import { LinkMarks } from './links.js';
import { placementOf, type NodePlacement } from './placement.js';
import { nodeShape } from './symbols.js';
import { paintTokens, seatsIn, tokensOf, type Seat, type Spot } from './tokens.js';

const MOST_NODES_WITH_ROOM = 12;
const LONGEST_NAME_INSIDE = 3;
const LONGEST_NAME_BESIDE = 18;
/** For ports, and for agents in transit. */
const EXTRA_LINK_LENGTH = 44;
/** Wider drawings get a zoom switch, and the widest get the whole page. */
const WIDTHS = { zoom: 560, wide: 820 };

/** The network with its agents. `paint` says how the named parts of `panel` look in a frame. */
export class Drawing {
  readonly #nodes: readonly number[];
  readonly #hasRoom: boolean;
  /** Otherwise a node has its colour's digit inside, and its name beside it. */
  readonly #hasNamesInside: boolean;
  readonly #radius: number;
  readonly #lines: readonly (readonly LabelLine[])[];
  readonly #placement: NodePlacement;
  readonly #links: LinkMarks;

  constructor(
    private readonly instance: Instance,
    frames: readonly Frame[],
    /** The team whose whiteboards are colours, if there is one. */
    private readonly painters: number | undefined,
  ) {
    const { context, model } = instance;
    const { network } = context;
    this.#nodes = range(1, network.size);
    this.#hasRoom = network.size <= MOST_NODES_WITH_ROOM;
    this.#hasNamesInside =
      (this.#hasRoom || painters === undefined) &&
      this.#nodes.every((node) => network.name(node).length <= LONGEST_NAME_INSIDE);
    this.#radius = this.#hasRoom ? 24 : 12;
    this.#lines = this.#nodes.map((node) =>
      labelLinesOf(instance, node, frames, {
        name: this.#hasNamesInside ? undefined : clipped(network.name(node), LONGEST_NAME_BESIDE),
        painters: this.#hasNamesInside ? painters : undefined,
        hasRoom: this.#hasRoom,
      }),
    );
    const crowds = this.#nodes.map(() => 0);
    for (const { node, from, rank } of frames.flatMap((frame) => seatsIn(frame, instance.hole))) {
      if (from === undefined) crowds[node - 1] = Math.max(crowds[node - 1], rank + 1);
    }
    const extra = hasMap(model) && !hasTransit(model) && !hasMarks(model) ? 0 : EXTRA_LINK_LENGTH;
    this.#placement = placementOf(network, {
      linkLength: (this.#hasRoom ? 150 - 3 * network.size : 52) + extra,
      radius: this.#radius,
      labels: this.#lines.map(labelSize),
      crowds,
    });
    const { centres } = this.#placement;
    this.#links = new LinkMarks(network.links, centres, this.#radius, hasCommonPorts(model));
  }

  get isWide(): boolean {
    return this.#placement.frame.width > WIDTHS.wide;
  }

  get showsBoards(): boolean {
    return this.#lines.some((lines) => lines.some(({ kind }) => kind === 'board'));
  }

  get panel(): Markup {
    const { context, members } = this.instance;
    const { centres, labels, frame } = this.#placement;
    const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
    const corner = coordinates({ x: frame.x - width / 2, y: frame.y - height / 2 });
    const landmarks = this.#nodes.flatMap((node) =>
      rolesOf(this.instance, node).map((role) => `the ${role} ${context.network.name(node)}`),
    );
    const description = `The network${landmarks.length > 0 ? `, with ${listed(landmarks)}` : ''}`;
    return markup`${width > WIDTHS.zoom && markup`<label class="zoom"><input type="checkbox" autocomplete="off"> Zoom in and follow</label>`}
      <div class="viewport"><svg class="network${this.#hasRoom && ' roomy'}" style="--width: ${width}px" viewBox="${corner} ${width} ${height}" role="img" aria-label="${description}">
        ${this.#links.layer}
        ${members.map((_, agent) => markup`<path class="tether" data-part="tether${agent}"/>`)}
        ${this.#nodes.map((node) => this.#node(node))}
        ${this.#lines.map((lines, index) => labelOf(lines, labels[index], centres[index]))}
        ${tokensOf(this.instance)}
      </svg></div>`;
  }

  paint(picture: Map<string, string>, frame: Frame): void {
    const { snapshot, deeds, absent } = frame;
    for (const node of this.#nodes) this.#paintNode(picture, frame, node);
    for (const node of snapshot.report) picture.set(`halo${node} class`, 'halo followed');
    this.#links.paintMoves(picture, deeds, absent);
    this.#links.paintMarks(picture, snapshot.marks ?? []);
    this.#links.paintPlans(picture, snapshot.agents);
    if (snapshot.due !== 'setup') this.#links.paintPorts(picture, snapshot.ports ?? []);
    paintTokens(
      picture,
      frame,
      seatsIn(frame, this.instance.hole).map((seat) => this.#spot(seat)),
    );
  }

  #spot({ node, from, rank }: Seat): Spot {
    if (from !== undefined) return this.#links.berth(from, node, rank);
    const { seats, centres } = this.#placement;
    return { place: seats[node - 1][rank], anchor: centres[node - 1] };
  }

  #paintNode(picture: Map<string, string>, frame: Frame, node: number): void {
    const { whiteboards, emerged } = frame.snapshot;
    const colour = this.painters !== undefined && whiteboards[this.painters][node - 1];
    const isHole = node === this.instance.hole;
    const looks = [
      typeof colour === 'number' && `shade-${colour}`,
      isHole && emerged === false && 'asleep',
      isHole && frame.isStruck && 'struck',
    ];
    picture.set(`node${node} class`, ['node', ...looks.filter(Boolean)].join(' '));
    if (typeof colour === 'number' && !this.#hasNamesInside) {
      picture.set(`inside${node} text`, String(colour));
    }
    for (const { live } of this.#lines[node - 1]) {
      if (live) picture.set(`${live.part} text`, live.text(frame));
    }
  }

  #node(node: number): Markup {
    const name = this.instance.context.network.name(node);
    return markup`<g data-part="node${node}" class="node" transform="translate(${coordinates(this.#placement.centres[node - 1])})"><title>${name}</title><circle data-part="halo${node}" r="${this.#radius + 6}"/>${nodeShape(rolesOf(this.instance, node).at(-1), this.#radius)}<text data-part="inside${node}">${this.#hasNamesInside && name}</text></g>`;
  }
}
