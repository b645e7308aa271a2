import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import '../../src/adapters/vitest.js';
import { always, check, defineModel, defineProtocol, eventually } from '../../src/index.js';
import { everyNode, leadsTo, probability, prove } from '../../src/index.js';
import { holecheck, scratchFolder } from '../support/cli.js';

const ROUNDS = { timing: 'synchronous', knowledge: 'orientation', hole: 'none' };
const TRANSIT = { knowledge: 'orientation', hole: 'none', meetings: true };

const protocolOf = (fields) =>
  defineProtocol({ agents: () => [0], step: () => ({ stop: true }), ...fields });
const cautionsOf = (fields, options = {}) =>
  check(protocolOf(fields), { network: 'ring:4', ...options }).cautions;

const never = () => false;
const visiting = ({ memory }) => (memory ? { stop: true } : { walk: [{ visit: 2 }], memory: 1 });
const crossing = {
  agents: () => ({ left: 0, right: 1 }),
  step: ({ memory }) => (memory === 2 ? { stop: true } : { port: memory, memory: 2 }),
};
const apart = always(({ agents: [a, b] }) => a.node === 1 || a.node !== b.node);
const endsWell = { ends: always(({ stalled, agents }) => !stalled || agents.length === 1) };
const blaming = { model: { ...ROUNDS, hole: 'gray' }, step: () => ({ accuse: 1 }) };
const firstCome = {
  model: ROUNDS,
  agents: () => [0, 0],
  step: ({ memory, whiteboard }) =>
    memory ? { stop: true } : { write: 'taken', port: whiteboard ? 1 : 0, memory: 1 },
};
const counting = {
  agents: () => [0, 0],
  step: () => ({ memory: 1, stop: true }),
  bounds: () => ({}),
};

// Words of the caution, protocols that get it, and their nearest relatives that get none.
const KINDS = [
  [
    'To erase it, write `null`',
    [
      { model: ROUNDS, step: () => ({ write: undefined, stop: true }) },
      { step: () => ({ flip: [[1, { write: undefined, stop: true }]] }) },
    ],
    [{ step: () => ({ write: null, stop: true }) }],
  ],
  ['`memory: undefined`', [{ step: () => ({ memory: undefined, stop: true }) }], [{}]],
  [
    'Δ is 0',
    [
      { model: { hole: 'gray' }, step: visiting },
      { model: { hole: 'black', timing: 'synchronous' }, step: visiting },
    ],
    [{ model: { hole: 'gray' }, step: visiting, rounds: () => 1 }, { step: visiting }],
  ],
  [
    'there is no measure `wrong`',
    [
      { model: ROUNDS, step: () => ({ accuse: 0 }) },
      { model: { hole: 'none' }, step: () => ({ report: 2 }) },
    ],
    [blaming],
  ],
  [
    'Like agents on one node act differently',
    [
      firstCome,
      {
        ...firstCome,
        model: { ...ROUNDS, pebbles: 1 },
        step: ({ pebbles }) => ({ drop: 1, memory: pebbles, stop: true }),
      },
    ],
    [
      { ...firstCome, agents: () => [0, false] },
      { ...firstCome, step: () => ({ write: 'taken', stop: true }) },
    ],
  ],
  [
    'of an agent in transit',
    [
      { ...crossing, model: TRANSIT, properties: { apart } },
      { ...crossing, model: { ...TRANSIT, meetings: false, links: 'fifo' }, properties: { apart } },
    ],
    [
      { ...crossing, model: ROUNDS, properties: { apart } },
      {
        ...crossing,
        model: TRANSIT,
        properties: {
          near: always(({ agents }) => agents.every((a) => a.inTransit || a.node !== 3)),
        },
      },
    ],
  ],
  [
    'wait for ever',
    [
      { model: ROUNDS, step: () => 'wait', properties: endsWell },
      { model: ROUNDS, step: () => ({ once: never, stop: true }), properties: endsWell },
    ],
    [
      { model: ROUNDS, properties: endsWell },
      { model: { hole: 'none' }, step: () => 'wait', properties: endsWell },
      { model: ROUNDS, step: () => 'wait' },
    ],
  ],
  [
    'places of like agents',
    [{ ...counting, properties: { first: eventually(({ agents }) => agents[0].memory === 1) } }],
    [
      {
        ...counting,
        properties: { any: eventually(({ agents }) => agents.some((a) => a.memory === 1)) },
      },
    ],
  ],
  [
    'breaks its default bound',
    [
      { ...blaming, bounds: () => ({ silent: { atMost: 0 } }) },
      { bounds: () => ({ wrong: { atMost: 0 } }) },
    ],
    [
      { ...blaming, bounds: () => ({}) },
      { ...blaming, bounds: () => ({ silent: { atMost: 0 }, wrong: {} }) },
      { bounds: () => ({ silent: { atMost: 1 } }) },
    ],
  ],
  [
    'the cause of its `leadsTo` never occurs',
    [
      { properties: { found: leadsTo(({ emerged }) => emerged, never) } },
      { properties: { found: probability(leadsTo(never, never), { atLeast: 1 }) } },
      { properties: { found: everyNode(() => leadsTo(never, never)) } },
    ],
    [
      {
        properties: {
          found: leadsTo(
            ({ hole }) => hole === 3,
            ({ stalled }) => stalled,
          ),
        },
      },
    ],
  ],
];

describe.each(KINDS)('the caution "%s"', (words, misleading, sound) => {
  test.each([true, false])('is given, with reduce: %s', (reduce) => {
    for (const fields of misleading) {
      expect(cautionsOf(fields, { reduce })).toEqual([expect.stringContaining(words)]);
    }
  });

  test('is not given to a protocol that is nearly the same', () => {
    for (const fields of sound) expect(cautionsOf(fields)).toEqual([]);
  });
});

test('a model gets a caution for a cause that never occurs, and keeps its verdict', () => {
  const lamp = (cause) =>
    defineModel({
      initial: 'off',
      actions: (state) => (state === 'off' ? [{ name: 'press', next: 'on' }] : []),
      properties: {
        lit: leadsTo(
          (state) => state === cause,
          (state) => state === 'on',
        ),
      },
    });
  const cautions = [expect.stringContaining('"lit" holds only because')];
  expect(check(lamp('of'))).toMatchObject({ verdict: 'holds', cautions });
  expect(check(lamp('off'))).toMatchObject({ verdict: 'holds', cautions: [] });
});

describe('a caution is shown', () => {
  const ERASES = 'A step has `write: undefined`';
  const cautions = [expect.stringContaining(ERASES)];
  const eraser = protocolOf({
    step: () => ({ write: undefined, stop: true }),
    bounds: () => ({ wrong: { atMost: 0 }, silent: {} }),
  });
  // Only the first network of the sweep gives the caution.
  const folder = () =>
    scratchFolder({
      'eraser.ts': `
        import { defineProtocol } from 'holecheck';
        export default defineProtocol({
          agents: () => [0],
          step: (_, { network }) => ({ write: network.size === 3 ? undefined : null, stop: true }),
          bounds: () => ({ wrong: { atMost: 0 }, silent: {} }),
        });`,
      'claims.ts': `
        import { defineClaim } from 'holecheck';
        import protocol from './eraser.js';
        export default [3, 4].map((n) =>
          defineClaim({ id: 'on-' + n, statement: 'So.', protocol, graphs: 'ring:' + n }));`,
    });
  const lastParagraph = (text) => text.trim().split('\n\n').at(-1);

  test('by the library', () => {
    for (const decide of [check, prove]) {
      expect(decide(eraser, { network: 'ring:3' })).toMatchObject({ verdict: 'holds', cautions });
    }
  });

  test('by the matchers, which still pass', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    expect(eraser).toHold({ network: 'ring:3' });
    expect(eraser).toBeProved({ network: 'ring:3' });
    expect(eraser).toHoldOnAll(fc.constant({ network: 'ring:3' }), { numRuns: 3 });
    expect(warn.mock.calls).toEqual([cautions, cautions, cautions]);
  });

  test.each([
    'check eraser.ts --graph ring:3',
    'prove eraser.ts --graph ring:3',
    'claims claims.ts',
  ])('in the last lines, the JSON and the page of %s', (command) => {
    const cwd = folder();
    const { status, stdout } = holecheck(`${command} --html page.html`, { cwd });
    expect(status).toBe(0);
    expect(lastParagraph(stdout)).toContain(ERASES);
    expect(readFileSync(join(cwd, 'page.html'), 'utf8')).toMatch(/A step has \S*write: undefined/);
    expect(holecheck(`${command} --json`, { cwd }).json).toMatchObject(
      command.startsWith('claims') ? { claims: [{ cautions }, { cautions: [] }] } : { cautions },
    );
  });

  test('by a sweep, also after resuming and merging', () => {
    const [cwd, command] = [folder(), 'sweep eraser.ts --graphs ring:3..5 --out rings.jsonl'];
    expect(lastParagraph(holecheck(command, { cwd }).stdout)).toContain(ERASES);
    const file = join(cwd, 'rings.jsonl');
    const [header, first] = readFileSync(file, 'utf8').split('\n');
    writeFileSync(file, `${header}\n${first}\n`);
    expect(holecheck(`${command} --json`, { cwd }).json).toMatchObject({ networks: 3, cautions });
    expect(holecheck('merge rings.jsonl --json', { cwd }).json).toMatchObject({ cautions });
  });

  test('with Δ in the heading, where a visit is empty', () => {
    const cwd = scratchFolder({
      'visitor.ts': `
        import { defineProtocol } from 'holecheck';
        export default defineProtocol({
          model: { hole: 'gray' },
          agents: () => ['out'],
          step: ({ memory }) => memory === 'out' ? { walk: [{ visit: 3 }], memory: 'in' } : 'wait',
        });`,
    });
    const { stdout } = holecheck('check visitor.ts --graph ring:3', { cwd });
    expect(stdout.split('\n')[1]).toMatch(/Δ = 0$/);
    expect(lastParagraph(stdout)).toContain('Δ is 0');
  });
});
