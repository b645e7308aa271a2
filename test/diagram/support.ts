import { subjectsOf } from '../../src/check/subjects.js';
import { diagramOf } from '../../src/report/diagram/layout.js';
import { visibleRun } from '../../src/report/story/visible-run.js';
import { simulate } from '../../src/trace/simulate.js';

/** The diagram of a run, with ways to read it as a person would. */
export function drawn(whole, instance) {
  const run = visibleRun(whole, instance);
  const diagram = diagramOf(run, instance);
  const [names, plot, legend] = diagram.blocks.map(({ shapes }) => shapes);
  const labelsIn = (shapes) => shapes.filter(({ kind }) => kind === 'label');
  const [, ...nodes] = labelsIn(names);
  return {
    ...{ run, instance, diagram, plot },
    nodes: nodes.map(({ text }) => text),
    notes: labelsIn(plot).map(({ text }) => text),
    meanings: labelsIn(legend).map(({ text }) => text),
    /** Where the name of the node stands. */
    xOf: (name) => nodes.find(({ text }) => text === name).at[0],
  };
}

export function simulated(protocol, options, steps = 1000, seed = 1) {
  const { run, subject } = simulate(subjectsOf(protocol, options), seed, steps);
  return drawn(run, subject.instance);
}
