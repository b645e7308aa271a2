// Runs in the browser, where it arrives as its own source text: it can import nothing but types.

/// <reference lib="dom" />

import type { Recording } from '../player/recording.js';

/** Shows the moment after so many steps of a run. */
export type Project = (run: number, step: number) => void;

export function projector(player: HTMLElement): Project {
  const { words, runs } = JSON.parse(player.dataset.recording as string) as Recording;
  const parts = new Map<string | null, Element>();
  for (const part of player.querySelectorAll('[data-part]')) {
    parts.set(part.getAttribute('data-part'), part);
  }
  let shown = new Map<string, string>();

  function paint(key: string, value = ''): void {
    const [name, attribute] = key.split(' ');
    const part = parts.get(name) as Element;
    if (attribute === 'text') part.textContent = value;
    else if (value === '') part.removeAttribute(attribute);
    else part.setAttribute(attribute, value);
  }

  return (run, step) => {
    const picture = new Map<string, string>();
    for (const changes of runs[run].slice(0, step + 1)) {
      for (let at = 0; at < changes.length; at += 2) {
        picture.set(words[changes[at]], words[changes[at + 1]]);
      }
    }
    for (const key of new Set([...shown.keys(), ...picture.keys()])) {
      if (shown.get(key) !== picture.get(key)) paint(key, picture.get(key));
    }
    shown = picture;
  };
}
