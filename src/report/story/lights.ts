import type { Instance } from '../../agents/instance.js';
import type { Snapshot } from '../../agents/meaning/snapshot.js';
import type { Run } from '../../check/result.js';

const LONGEST_LIGHT = 8;
/** A memory with more values is rather a counter, and would flood the legend. */
const MOST_LIGHTS = 16;

/** The memories in a visible run, if they are lights: short values that others see. Else none. */
export function lightsIn({ initial, steps }: Run, { model }: Instance): string[] {
  if (model.sight === undefined) return [];
  const memories = new Set(
    ([initial, ...steps.map(({ state }) => state)] as Snapshot[]).flatMap(({ agents }) =>
      agents.filter(({ status }) => status !== 'destroyed').map(({ memory }) => memory),
    ),
  );
  const values = [...memories];
  const isShort = (value: unknown): boolean =>
    Object(value) !== value && value !== '' && String(value).length <= LONGEST_LIGHT;
  // Oblivious robots all have one placeholder, such as 0 or null, which is no light.
  const isTelling = values.length > 1 || typeof values[0] === 'string';
  return isTelling && values.length <= MOST_LIGHTS && values.every(isShort)
    ? values.map(String)
    : [];
}

/** Each light with what a diagram writes for it. Words go by their initials, if those differ. */
export function lightLabels(lights: readonly string[]): Map<string, string> {
  const initials = lights.map((light) => /^\p{L}/u.exec(light)?.[0] ?? light);
  const labels = new Set(initials).size === lights.length ? initials : lights;
  return new Map(lights.map((light, at) => [light, labels[at]]));
}
