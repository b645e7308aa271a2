import { coloring } from '../models/coloring.js';
import type { Claim } from './support/claim.js';
import { errorAgainstRounds } from './support/figures.js';
import { onNetworks } from './support/on-networks.js';
import { reportIsReliable } from './support/requirements.js';

export const lemma6 = (protocol = coloring): Claim => ({
  id: 'lemma-6',
  title: "COLORING's report is reliable",
  statement: 'Given that COLORING reports, it names the hole with probability at least 1−δ.',
  method: `We compute the least P(correct report) / P(report) over all adversaries under which there
    can be a report. An instance meets the premise if there is such an adversary.`,
  evidence: [onNetworks({ protocols: [protocol], nodes: 6 }, [reportIsReliable])],
  figures: () => [
    errorAgainstRounds(6, [
      { name: 'wrong, given a report', protocol, measure: 'correctGivenReport' },
      { name: 'wrong', protocol, measure: 'wrong' },
    ]),
  ],
});
