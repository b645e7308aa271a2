// The lines under a title, which say what instance a result is about.

import { CAUTIONS } from '../agents/cautions.js';
import { departuresOf } from '../agents/execution-model.js';
import { holeName, isSafeCase, type Instance } from '../agents/instance.js';
import { UNNAMED } from '../agents/protocol.js';
import type { AnySubject } from '../agents/subjects.js';
import { shortFraction } from '../exact/format.js';
import { HOME } from '../graph/network.js';
import { groupedBy } from '../support/collections.js';
import { counted, grouped, listed, printable } from '../support/words.js';
import { WIDTH, wrapped } from './layout.js';

export function headingLines(
  { instance, fairness, settings }: AnySubject,
  cautions?: readonly string[],
): string[] {
  if (instance) return instanceLines(instance, cautions);
  return assumptionLines(fairness === 'none' ? [] : [`fairness ${fairness}`], settings);
}

/** The title of something about one instance, such as "coloring on ring:5, hole at 2". */
export function titleWithHole(title: string, instance: Instance | undefined): string {
  if (instance && isSafeCase(instance)) return `${title}, no hole`;
  const hole = holeName(instance);
  return hole === undefined ? title : `${title}, hole at ${hole}`;
}

/** In a sentence. */
export function protocolText(name: string): string {
  return name === UNNAMED ? 'the protocol' : name;
}

/** Where the hole is not random, Δ is given only if it is not 0 or a caution speaks of it. */
export function instanceLines(instance: Instance, cautions: readonly string[] = []): string[] {
  const { context, model } = instance;
  const size = networkText(instance);
  const isRandom = model.hole === 'random';
  const numbers = isRandom ? chancesText(instance) : `Δ = ${tripsText(instance.teams)}`;
  const hasNumbers = isRandom || context.rounds > 0 || cautions.includes(CAUTIONS.emptyVisit);
  const line = hasNumbers ? `${size}; ${numbers}` : size;
  const parts = line.length <= WIDTH || line === size ? [line] : [`${size};`, numbers];
  return [...parts.flatMap((part) => wrapped(part)), ...modelLines(instance)];
}

/** "p = 1/2, δ = 1/100, Δ = 7". */
export function chancesText({ context: { p, delta }, teams }: Instance, withTrips = true): string {
  const trips = withTrips ? `, Δ = ${tripsText(teams)}` : '';
  return `p = ${shortFraction(p)}, δ = ${shortFraction(delta)}${trips}`;
}

/** "5 nodes, 5 links, homebase 1". */
export function networkText({ context: { network }, model }: Instance): string {
  const size = `${counted(network.size, 'node')}, ${counted(network.links.length, 'link')}`;
  return model.start === 'home' ? printable(`${size}, homebase ${network.name(HOME)}`) : size;
}

/** What departs from the default model, and the settings. */
export function modelLines({ model, ownPorts, context, picks }: Instance): string[] {
  const lines = assumptionLines(departureTexts(model, ownPorts), context.settings);
  return picks ? [...lines, `picks: ${counted(picks.length, 'rule')}`] : lines;
}

export function departureTexts(model: Instance['model'], ownPorts = false): string[] {
  const departures = departuresOf(model).map(([field, value]) =>
    value === true ? field : `${field} ${[value].flat().join('+')}`,
  );
  return ownPorts ? [...departures, "the graph's own port numbering only"] : departures;
}

export function settingTexts(settings: AnySubject['settings']): string[] {
  return Object.entries(settings).map(([name, value]) => `${name}=${value}`);
}

export function assumptionLines(
  model: readonly string[],
  settings: AnySubject['settings'],
): string[] {
  const values = settingTexts(settings);
  return [
    ...(model.length > 0 ? wrapped(model.join(', '), 'model: ') : []),
    ...(values.length > 0 ? wrapped(printable(values.join(', ')), 'settings: ') : []),
  ];
}

/** "7", or "7 for A, 1 for B and C" where teams differ. */
export function tripsText(teams: Instance['teams']): string {
  const texts = tripsByTeam(teams);
  return texts.length === 1 ? grouped(teams[0].context.rounds) : texts.join(', ');
}

/** "7 for A" and "1 for B and C". */
export function tripsByTeam(teams: Instance['teams']): string[] {
  return Array.from(
    groupedBy(teams, ({ context }) => context.rounds),
    ([trips, alike]) => `${grouped(trips)} for ${listed(alike.map(({ name }) => printable(name)))}`,
  );
}
