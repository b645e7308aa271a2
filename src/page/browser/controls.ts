// Runs in the browser, where it arrives as its own source text: it can import nothing but types.

import type { Project } from './projector.js';

export function startPlayer(player: HTMLElement, project: Project): void {
  const PLAY_MS = { wholeRun: 30_000, slowestStep: 900, fastestStep: 40 };
  const LEAST_LEGIBLE_SCALE = 0.6;

  const all = <Found extends Element = HTMLElement>(selector: string, root = player): Found[] => [
    ...root.querySelectorAll<Found>(selector),
  ];
  const [slider] = all<HTMLInputElement>('input[type=range]');
  const [playButton] = all('.play');
  const [caption] = all('.caption');
  const [viewport] = all('.viewport');
  const [lists, runButtons] = [all('.steps'), all('.runs button')];
  const stepOf = (line: HTMLElement): number => Number(line.dataset.step);

  let [run, step, lastStep] = [0, 0, 0];
  let lines: HTMLElement[] = [];
  let timer: number | undefined;

  const currentLine = (): number => lines.findIndex((line) => stepOf(line) >= step);

  /** Scrolls the box alone: `scrollIntoView` would move the page too. */
  function reveal(target: Element | undefined, box: HTMLElement): void {
    if (!target) return;
    const [inner, outer] = [target.getBoundingClientRect(), box.getBoundingClientRect()];
    const margin = 30;
    if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
      box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    }
    if (inner.left < outer.left + margin || inner.right > outer.right - margin) {
      box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
    }
  }

  function markLine(line: HTMLElement): void {
    const hadFocus = lists[run].contains(document.activeElement);
    for (const marked of all('[aria-current]')) {
      marked.removeAttribute('aria-current');
      marked.tabIndex = -1;
    }
    line.setAttribute('aria-current', 'step');
    line.tabIndex = 0;
    if (hadFocus) line.focus({ preventScroll: true });
  }

  function showCaption(line: HTMLElement): void {
    const { ending = '', remark, tone } = lists[run].dataset;
    caption.dataset.tone = step === lastStep ? tone : '';
    if (step < lastStep) return caption.replaceChildren(all('span', line)[0].cloneNode(true));
    caption.replaceChildren(ending);
    if (remark) caption.appendChild(document.createElement('small')).textContent = remark;
  }

  function show(wanted: number): void {
    step = Math.max(0, Math.min(wanted, lastStep));
    project(run, step);
    const line = lines[currentLine()];
    markLine(line);
    showCaption(line);
    const position = `${player.dataset.unit} ${step} of ${lastStep}`;
    slider.value = String(step);
    slider.setAttribute('aria-valuetext', position);
    all('.position')[0].textContent = position;
    reveal(line, lists[run]);
    reveal(all('.followed')[0], viewport);
    for (const sheet of all('.shown .sheet')) reveal(all('.now', sheet)[0], sheet);
  }

  function pause(): void {
    window.clearInterval(timer);
    timer = undefined;
    playButton.textContent = 'Play';
    caption.setAttribute('aria-live', 'polite');
  }

  function play(): void {
    const { wholeRun, slowestStep, fastestStep } = PLAY_MS;
    playButton.textContent = 'Pause';
    caption.setAttribute('aria-live', 'off');
    if (step === lastStep) show(0);
    timer = window.setInterval(
      () => (step + 1 < lastStep ? show(step + 1) : goTo(lastStep)),
      Math.max(fastestStep, Math.min(wholeRun / lastStep, slowestStep)),
    );
  }

  function goTo(wanted: number): void {
    pause();
    show(wanted);
  }

  /** A run opens at its end, where what went wrong can be seen. */
  function choose(chosen: number): void {
    run = chosen;
    lists.forEach((list, index) => (list.hidden = index !== run));
    runButtons.forEach((button, index) => button.setAttribute('aria-pressed', `${index === run}`));
    lines = all('button', lists[run]);
    lastStep = stepOf(lines[lines.length - 1]);
    slider.max = String(lastStep);
    goTo(lastStep);
  }

  /** With the focus on no player, the sideways keys go to the one in the middle of the window. */
  function isMeantForThis(target: Element, key: string): boolean {
    const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
    if (target.matches('.scrolls') && target.scrollWidth > target.clientWidth) return false;
    if (player.contains(target)) return isSideways || !target.matches('.scrolls, [type=range]');
    if (!isSideways || target.closest('.player')) return false;
    const { top, bottom } = player.getBoundingClientRect();
    const isAlone = document.querySelectorAll('.player').length === 1;
    return isAlone || (top < innerHeight / 2 && bottom > innerHeight / 2);
  }

  function onKey(event: KeyboardEvent): void {
    const { key, target, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey || !isMeantForThis(target as Element, key)) return;
    const lineStep = (offset: number): number =>
      stepOf(lines[currentLine() + offset] ?? lines[currentLine()]);
    const destinations: Partial<Record<string, number>> = {
      ArrowLeft: step - 1,
      ArrowRight: step + 1,
      ArrowUp: lineStep(-1),
      ArrowDown: lineStep(step < lineStep(0) ? 0 : 1),
      Home: 0,
      End: lastStep,
    };
    if (destinations[key] === undefined) return;
    event.preventDefault();
    goTo(destinations[key]);
  }

  document.addEventListener('keydown', onKey);
  slider.addEventListener('input', () => goTo(slider.valueAsNumber));
  playButton.addEventListener('click', () => (timer === undefined ? play() : pause()));
  all('.previous')[0].addEventListener('click', () => goTo(step - 1));
  all('.next')[0].addEventListener('click', () => goTo(step + 1));
  runButtons.forEach((button, index) => button.addEventListener('click', () => choose(index)));
  all('.story')[0].addEventListener('click', ({ target }) => {
    const line = (target as Element).closest('button');
    if (line) goTo(stepOf(line));
  });
  for (const zoom of all<HTMLInputElement>('.zoom input')) {
    const { width } = all<SVGSVGElement>('.network')[0].viewBox.baseVal;
    zoom.checked = viewport.clientWidth < width * LEAST_LEGIBLE_SCALE;
    zoom.addEventListener('change', () => show(step));
  }
  choose(0);
  // The tokens start in their places, and do not fly in from the origin.
  for (const animation of player.getAnimations({ subtree: true })) animation.finish();
}
