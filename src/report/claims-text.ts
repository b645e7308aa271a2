import type { Figure } from '../../properties/support/claim.js';
import type { Finding } from '../../properties/support/verify.js';
import { counted, grouped } from '../support/words.js';
import { commandOf, nodesText, summaryOf, type ClaimReport } from './claims-report.js';
import { indented, tabulated, wrapped } from './layout.js';
import { exhibitText } from './witness-text.js';

const LABEL_WIDTH = 11;

export function claimsTable(claims: readonly ClaimReport[]): string[] {
  const cells = ({ verdict, nodes, instances }: Finding): string[] => [
    verdict === 'refuted' ? 'REFUTED' : verdict,
    nodesText(nodes),
    grouped(instances),
  ];
  const rows = claims.flatMap((claim) => [
    [claim.id, ...cells(claim), claim.title],
    ...(claim.repair ? [['  its repair', ...cells(claim.repair)]] : []),
  ]);
  return [
    ...tabulated([['claim', 'verdict', 'n up to', 'cases', 'in short'], ...rows], [3]),
    '',
    ...wrapped(summaryOf(claims)),
    ...(claims.some(({ verdict }) => verdict === 'inconclusive')
      ? ['For a verdict sooner, name fewer claims or give a smaller --max-nodes.']
      : []),
    'For the statement, scope and witness of one: holecheck claims lemma-9',
  ];
}

export function claimInFull(claim: ClaimReport): string[] {
  const { id, verdict, statement, method, exhibit, repair, figures } = claim;
  return [
    `${id}: ${verdict}`,
    '',
    ...labelled('Statement', statement),
    ...labelled('Check', method),
    ...findingText(claim),
    ...(exhibit ? ['', ...exhibitText(exhibit)] : []),
    ...(repair
      ? [
          '',
          ...labelled('Why', repair.assessment),
          ...labelled('Repair', repair.statement),
          ...findingText(repair),
        ]
      : []),
    ...figures.flatMap((figure) => ['', ...figureText(figure)]),
  ];
}

function findingText({ verdict, scope, instances, premiseMet, witness }: Finding): string[] {
  const count = counted(instances, 'instance');
  const premise =
    premiseMet < instances ? `, of which ${grouped(premiseMet)} meet the premise` : '';
  return [
    ...scope.flatMap((part, index) => labelled(index === 0 ? 'Scope' : '', `${part}.`)),
    ...labelled(
      'Verdict',
      witness ? `${verdict} after ${count}, smallest first.` : `${verdict}: ${count}${premise}.`,
    ),
    ...(witness ? labelled('Witness', witness.description) : []),
    // On one line however long, so that it can be copied.
    ...(witness?.check ? ['Reproduce', `  ${commandOf(witness.check)}`] : []),
  ];
}

function labelled(label: string, text: string): string[] {
  return wrapped(text, label.padEnd(LABEL_WIDTH));
}

function figureText({ title, columns, rows }: Figure): string[] {
  return [...wrapped(title), ...indented(tabulated([columns, ...rows]))];
}
