import { expect, test } from 'vitest';
import { check, defineProtocol, InputError } from '../../src/index.js';
import { holecheck, scratchFolder } from '../support/cli.js';

function settingsSeen(given) {
  let seen;
  const protocol = defineProtocol({
    settings: { shy: true, laps: 2, motto: '7' },
    agents: ({ settings }) => ((seen = { ...settings }), [0]),
    step: () => 'wait',
  });
  check(protocol, { network: 'ring:3', settings: given });
  return seen;
}

test('a setting is read as the type of its default', () => {
  expect(settingsSeen({})).toEqual({ shy: true, laps: 2, motto: '7' });
  const read = { shy: false, laps: 0, motto: '8' };
  expect(settingsSeen({ shy: 'false', laps: '0', motto: '8' })).toEqual(read);
  expect(settingsSeen({ shy: false, laps: 0, motto: 8 })).toEqual(read);
});

test.each([{ shy: 'no' }, { shy: 0 }, { shy: '' }, { laps: 'two' }, { laps: '' }, { laps: true }])(
  '%j is refused',
  (given) => {
    expect(() => settingsSeen(given)).toThrow(InputError);
    expect(() => settingsSeen(given)).toThrow('like its default');
  },
);

const WALKER = `
  import { always, defineProtocol } from 'holecheck';
  export default defineProtocol({
    model: { hole: 'none' },
    settings: { shy: true, node: 2 },
    agents: () => [0],
    step: ({ node }, { settings }) =>
      node === 1 && !settings.shy ? { cross: settings.node } : { stop: true },
    properties: { home: always(({ agents }) => agents[0].node === 1) },
  });`;

test.each([
  ['check', '--set shy=false', 1],
  ['check', '--set shy=false --set node=3', 1],
  ['simulate', '--seed 1', 0],
])('a trace that is made by %s %s replays', (command, flags, status) => {
  const cwd = scratchFolder({ 'walker.ts': WALKER });
  const made = holecheck(`${command} walker.ts --graph ring:3 ${flags} --trace run.json`, { cwd });
  expect(made.status, made.stderr).toBe(status);
  expect(holecheck('replay run.json walker.ts --json', { cwd }).json).toMatchObject({ fits: true });
});
