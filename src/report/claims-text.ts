import type { Figure } from '../claims/figure.js';
import { clipped, counted, listed } from '../support/words.js';
import { formulaGroups, LETTERS } from './claims-formulas.js';
import {
  chancesCovered,
  instancesText,
  nodesText,
  qualifierText,
  summaryOf,
  verdictText,
} from './claims-words.js';
import type { ClaimReport, ClaimsReport, FindingReport } from './claims-report.js';
import { claimsCommand } from './claims-witness.js';
import { cautionLines, indented, tabulated, WIDTH, wrapped } from './layout.js';
import { outcomeText } from './search-text.js';
import { violationText } from './witness-text.js';

const LABEL_WIDTH = 11;
const LEAST_TITLE = 20;
const GRAPHS_TOGETHER =
  'It denies one solution for all its graphs together. To deny one for each, give each a part.';

export function claimsTable({ claims, origin }: ClaimsReport): string[] {
  const cells = (finding: FindingReport): string[] => [
    `${finding.verdict === 'refuted' ? 'REFUTED' : finding.verdict}${finding.forEveryP ? '*' : ''}${qualifierText(finding)}`,
    nodesText(finding),
    instancesText(finding),
  ];
  const rows = [
    ['claim', 'verdict', 'n up to', 'cases', 'in short'],
    ...claims.flatMap((claim) => [
      [claim.id, ...cells(claim), claim.title],
      ...(claim.repair ? [['  its repair', ...cells(claim.repair), '']] : []),
    ]),
  ];
  const taken = tabulated(rows.map((row) => row.with(-1, '|')))[0].length - 1;
  const fitted = rows.map((row) =>
    row.with(-1, clipped(row[4], Math.max(LEAST_TITLE, WIDTH - taken))),
  );
  const findings = claims.flatMap((claim) => [claim, claim.repair ?? []].flat());
  const { id } = claims.findLast(({ witness }) => witness?.violation) ?? claims[0];
  return [
    ...tabulated(fitted, [3]),
    ...(findings.some(({ forEveryP }) => forEveryP)
      ? ['', '* for every p and δ that it speaks of']
      : []),
    ...afterClaims(claims, remarksOn).flatMap((remark) => ['', ...wrapped(remark)]),
    '',
    ...wrapped(summaryOf(claims)),
    `For the statement, scope and witness of one: ${claimsCommand(origin, id)}`,
    ...cautionLines(afterClaims(claims, ({ cautions }) => cautions)),
  ];
}

/** Each sentence once, after the claims that it is about. */
function afterClaims(
  claims: readonly ClaimReport[],
  sentencesOn: (claim: ClaimReport) => readonly string[],
): string[] {
  return [...new Set(claims.flatMap(sentencesOn))].map((sentence) => {
    const ids = claims.filter((claim) => sentencesOn(claim).includes(sentence)).map(({ id }) => id);
    return `${listed(ids)}: ${sentence}`;
  });
}

function remarksOn(claim: ClaimReport): string[] {
  const { reason, holdsUpToDelta, repair } = claim;
  return [
    ...(reason ? [reason] : []),
    ...(holdsUpToDelta ? [`It is true for ${chancesCovered(claim)}.`] : []),
    ...(claim.graphsTogether ? [GRAPHS_TOGETHER] : []),
    ...(repair?.reason ? [`For its repair: ${repair.reason}`] : []),
  ];
}

export function claimInFull(claim: ClaimReport): string[] {
  const { id, verdict, statement, method, holdsUpToDelta, repair, figures } = claim;
  return [
    `${id}: ${verdict}${qualifierText(claim)}`,
    '',
    ...labelled('Statement', statement),
    ...labelled('Check', method),
    ...findingText(claim),
    ...(holdsUpToDelta
      ? ['', ...labelled('Yet', `It is true on all these networks for ${chancesCovered(claim)}.`)]
      : []),
    ...(repair
      ? [
          '',
          ...labelled('Why', repair.assessment),
          ...labelled('Repair', repair.statement),
          ...findingText(repair),
        ]
      : []),
    ...figures.flatMap((figure) => ['', ...figureText(figure)]),
    ...cautionLines(claim.cautions),
  ];
}

function findingText(finding: FindingReport): string[] {
  const { verdict, reason, scope, witness } = finding;
  return [
    ...scope.flatMap((line, index) => labelled(index === 0 ? 'Scope' : '', `${line}.`)),
    ...labelled('Verdict', `${verdict}${verdictText(finding)}`),
    ...labelled('Reason', reason),
    ...formulasText(finding),
    ...labelled('Witness', witness?.description),
    // On one line however long, so that it can be copied.
    ...(witness ? ['Reproduce', `  ${witness.command}`] : []),
    ...(finding.searches ?? []).flatMap((search) => ['', ...outcomeText(search)]),
    ...(witness?.violation ? ['', ...violationText(witness.violation)] : []),
  ];
}

function formulasText({ formulas, forEveryN }: FindingReport): string[] {
  const groups = formulaGroups(formulas);
  if (groups.length === 0) return [];
  return [
    ...labelled('Formulas', `${forEveryN ? 'On the first few rings, with' : 'With'} ${LETTERS}.`),
    ...groups.flatMap((group) => [
      ...wrapped(`${group.heading}:`, '  '),
      ...group.formulas.flatMap(({ formula, instances }) =>
        wrapped(`${formula} on ${counted(instances, 'instance')}`, '    '),
      ),
    ]),
  ];
}

function labelled(label: string, text = ''): string[] {
  return text === '' ? [] : wrapped(text, label.padEnd(LABEL_WIDTH));
}

function figureText({ title, columns, rows }: Figure): string[] {
  return [...wrapped(title), ...indented(tabulated([columns, ...rows]))];
}
