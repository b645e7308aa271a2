import { holecheck, scratchFolder } from '../support/cli.js';

/** Runs a command with `--coverage` in a folder that has these files. */
export function covered(files, words) {
  return holecheck(`${words} --coverage`, { cwd: scratchFolder(files) });
}

/** What `neverRan` should be: an entry for each time that a comment says DEAD. */
export function markedIn(files) {
  return Object.keys(files)
    .sort()
    .flatMap((file) =>
      files[file]
        .split('\n')
        .flatMap((text, at) => (text.match(/DEAD/g) ?? []).map(() => ({ file, line: at + 1 }))),
    );
}
