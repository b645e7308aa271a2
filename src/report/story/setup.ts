import type { Instance } from '../../agents/instance.js';
import type { Snapshot } from '../../agents/meaning/snapshot.js';
import type { Run } from '../../check/result.js';
import { canonical } from '../../engine/canonical.js';
import { range } from '../../support/collections.js';
import { listed, listedNames, printable } from '../../support/words.js';
import { lightsIn } from './lights.js';
import { portsIn, episodesOf } from './visible-run.js';

const MOST_NODES_LISTED = 12;

/** What the adversary has picked before a visible run, and its first lights, a sentence for each. */
export function setupSentences(run: Run, instance: Instance): string[] {
  const start = run.initial as Snapshot;
  const { model, ownPorts, context } = instance;
  if (start.due === 'setup') return ['It does not matter how the adversary sets the run up.'];
  const name = (node: number): string => context.network.name(node);
  const sentences: string[] = [];
  if (model.start !== 'home') {
    const starts = start.agents.map((agent) => `${agent.name} at ${name(agent.node)}`);
    const choice = model.start === 'listed' ? ', which is one of the listed starts' : '';
    sentences.push(`The adversary starts ${listed(starts, Infinity)}${choice}.`);
  }
  if (lightsIn(run, instance).length > 0) {
    const lights = start.agents.map((agent) => `${canonical(agent.memory)} for ${agent.name}`);
    sentences.push(`The first lights are ${listed(lights, Infinity)}.`);
  }
  if (model.knowledge === 'own-orientation') {
    const ways = start.agents.map(({ name: agent, node, reversed }) => {
      const ahead = portsIn(start, instance, node)[Number(reversed)];
      return `${name(node)} → ${name(ahead)} for ${agent}`;
    });
    sentences.push(
      `The adversary orients the agents: port 0 leads the way ${listed(ways, Infinity)}.`,
    );
  }
  if (model.knowledge === 'ports' && !ownPorts) {
    const { size } = context.network;
    const used = new Set(episodesOf(run).flatMap(({ deeds }) => deeds.map(({ from }) => from)));
    const nodes = size > MOST_NODES_LISTED && used.size > 0 ? [...used] : range(1, size);
    const clauses = nodes.slice(0, MOST_NODES_LISTED).map((node, index) => {
      const neighbours = listedNames(portsIn(start, instance, node).map(name), Infinity);
      return `of ${name(node)} ${index === 0 ? 'lead ' : ''}to ${neighbours}`;
    });
    const more = clauses.length < size ? '; --trace and --html have the rest' : '';
    const shown = clauses.join('; ');
    sentences.push(`The adversary numbers the ports. From port 0 up, those ${shown}${more}.`);
  }
  return sentences.map(printable);
}
