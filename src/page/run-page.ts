import type { AnySubject } from '../agents/subjects.js';
import type { Run } from '../check/result.js';
import { headingLines } from '../report/heading.js';
import { provenanceOf } from '../report/provenance.js';
import { documentOf } from './document.js';
import { markup } from './markup.js';
import { headingNote } from './widgets.js';
import { player } from './player/player.js';
import { termsSection } from './terms.js';

/** One run, replayed or simulated. */
interface RunReport {
  readonly title: string;
  readonly finding: string;
  readonly subject: AnySubject;
  readonly sha256?: string;
  /** Absent where a trace does not fit. */
  readonly run?: Run;
}

export function runPage({ title, finding, run, subject, sha256 }: RunReport): string {
  const { instance } = subject;
  return documentOf(
    title,
    markup`${headingNote(headingLines(subject))}<p class="lead">${finding}</p>`,
    run && [
      markup`<section><h2>The run</h2><div class="card">${player('The run', [run], instance)}</div></section>`,
      instance && termsSection(instance),
    ],
    provenanceOf(sha256, subject),
  );
}
