import type { Run } from '../../check/result.js';
import type { Beat } from '../../report/story/phrases.js';
import type { Content } from '../markup.js';
import type { Picture } from './recording.js';

/** How a player shows one kind of state. */
export interface View {
  readonly panel: Content;
  /** Whether the panel needs the page's whole width. */
  readonly isWide?: boolean;
  /** It stands beside the panel, and shows the whole run. */
  readonly overview?: Content;
  /** More about the state, below the controls. */
  readonly details?: Content;
  /** The start, and the state after each step. */
  pictures(run: Run): Iterable<Picture>;
  line(run: Run, beat: Beat): Content;
}
