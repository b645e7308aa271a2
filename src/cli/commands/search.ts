import type { Verdict } from '../../check/result.js';
import { firstSubject } from '../../check/subjects.js';
import { statedIn } from '../../claims/specification.js';
import { loadTarget } from '../../load/target.js';
import { chancesText, modelLines } from '../../report/heading.js';
import { provenanceOf } from '../../report/provenance.js';
import { searchLatex, searchText, type SearchReport } from '../../report/search-text.js';
import type { Instance } from '../../agents/instance.js';
import type { SearchResult } from '../../search/result.js';
import { requireSketch, sketchOf } from '../../search/search.js';
import { firstProblem } from '../../search/sketch.js';
import { picksText } from '../../trace/picks-file.js';
import { optionsFrom, remarkOnIdleFlags, targetText, wholeNumber } from '../arguments.js';
import { interruptible } from '../interrupt.js';
import { note, type Outcome } from '../output.js';
import { graphsFrom } from '../search-graphs.js';
import { searchOnAllCores } from '../strands.js';
import type { SweepArguments } from '../sweep-arguments.js';

interface SearchArguments extends SweepArguments {
  readonly hole?: string;
  readonly maxTries?: string;
  readonly latex?: boolean;
}

const EXITS: Record<SearchResult['verdict'], Verdict> = {
  found: 'holds',
  none: 'violated',
  inconclusive: 'inconclusive',
};

export async function run(args: SearchArguments): Promise<Outcome> {
  const origin = { name: args.target, inner: args.inner };
  const [given, tries] = [optionsFrom(args), wholeNumber('max-tries', args.maxTries, 1)];
  const { checked, sha256 } = await loadTarget(origin);
  requireSketch(checked);
  remarkOnIdleFlags(checked, args);
  const { graphs, words: whence } = await graphsFrom(args, checked);
  const options = { ...given, hole: args.hole, graphs };
  const sketch = sketchOf(checked, options);
  const problem = interruptible(() => firstProblem(sketch));
  const result = await searchOnAllCores(sketch, { origin, sha256, options }, tries);

  const subject = firstSubject(problem);
  const instance = subject.instance as Instance;
  const isRandom = instance.model.hole === 'random';
  const words = whence ?? sketch.words;
  const report: SearchReport = {
    title: `${targetText(args)} on ${words}${args.hole === undefined ? '' : `, hole at ${args.hole}`}`,
    heading: [...(isRandom ? [chancesText(instance, false)] : []), ...modelLines(instance)],
    demands: statedIn(problem.specifications[0].queriesOf(subject)).map(({ name }) => name),
    result,
  };
  const provenance = provenanceOf(sha256, subject);
  const latex = args.latex ? searchLatex(report) : undefined;
  const { out } = args;
  if (out !== undefined && !result.picks) note(`Nothing was found, so ${out} is not written.`);
  return {
    verdict: EXITS[result.verdict],
    json: {
      ...provenance,
      ...(isRandom && { p: instance.p, delta: instance.delta }),
      graphs: words,
      wanted: report.demands,
      ...result,
      latex: latex?.join('\n'),
    },
    text: () => latex ?? searchText(report),
    page: async () => (await import('../../page/search-page.js')).searchPage(report, provenance),
    files:
      out !== undefined && result.picks
        ? new Map([[out, picksText(result.picks, report.title)]])
        : undefined,
  };
}
