// Protocols with one thing wrong, for the claims to catch.

import { cautiousRules } from '../../models/cautious.js';
import { coloringRules } from '../../models/coloring.js';
import { designs, homebaseRules } from '../../models/homebase.js';
import { defineProtocol } from '../../src/index.js';

/** The rules, with each step passed through `alter`. */
export const altered = (rules, alter) => ({
  ...rules,
  step: (agent, context) => alter(rules.step(agent, context), agent, context),
});

export const withoutVisits = (rules) => ({ ...rules, rounds: () => 0 });

export const withOneAgent = (rules) => ({ ...rules, agents: () => ['free'] });

export const brokenDesign = (name, breakRules) =>
  defineProtocol(breakRules(homebaseRules(designs[name])));

export const coloringWithoutVisits = defineProtocol(withoutVisits(coloringRules));

/** Colour 3 goes on the node under test instead of its predecessor. */
export const coloringWithMisplacedThree = defineProtocol(
  altered(coloringRules, (step, { memory: { task } }) => {
    if (task === 'certify') return { ...step, write: undefined };
    return task === 'finish' ? { ...step, write: 3 } : step;
  }),
);

/** A cautious search that reports node 2 whatever it has found. */
export const prejudiced = defineProtocol({
  ...altered(
    cautiousRules(([first, last]) => Math.floor((first + last) / 2)),
    (step) => (step.report ? { report: 2 } : step),
  ),
  name: 'prejudiced',
});
