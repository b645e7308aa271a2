/**
 * A player's frame, controls and lists. A diagram's sheet scrolls with no bar, since one would push
 * its columns out from under their names.
 */
export const PLAYER_STYLES = `
.violation:not(:only-child) { margin: 1rem 0; padding: 0.7rem 0; border-block: 1px solid var(--rule); }
.violation > .headline { max-width: none; font-weight: 700; }
.player {
  display: grid; grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); gap: 0 1rem;
  padding: 0.6rem 0; outline: none;
}
.runs, .details, .wide .screen { grid-column: 1 / -1; }
.wide .story { grid-column: 1 / -1; min-height: 14rem; margin-top: 0.6rem; }
.player button { font: inherit; color: inherit; cursor: pointer; }
.runs { display: flex; flex-wrap: wrap; gap: 0.4rem; margin-bottom: 0.7rem; font-size: 0.9rem; }
.runs button, .controls button { min-width: 2.6rem; min-height: 2.5rem; padding: 0 0.7rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
.runs button:hover, .controls button:hover { border-color: var(--accent); }
.runs [aria-pressed=true] { border-color: var(--accent); box-shadow: inset 0 -3px var(--accent); background: var(--accent-wash); font-weight: 700; }
.viewport, .steps { border: 1px solid var(--rule); border-radius: 8px; }
.viewport { overflow: auto; background: var(--well); }
.zoom { display: block; width: fit-content; margin-left: auto; padding: 0.3rem 0; font-size: 0.9rem; }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem; margin: 0.6rem 0; }
.controls .play { width: 4.6rem; border-color: var(--accent); background: var(--accent); color: var(--card); font-weight: 700; }
.controls input { flex: 1 1 8rem; min-width: 0; height: 2.5rem; accent-color: var(--accent); }
.position { min-width: 6.5rem; text-align: right; font-size: 0.9rem; font-variant-numeric: tabular-nums; color: var(--quiet); }
.caption { display: grid; align-content: safe center; min-height: 5.4rem; max-height: 9rem; overflow: auto; margin: 0; padding: 0.4rem 0.9rem; border-radius: 8px; background: var(--accent-wash); }
.caption[data-tone=plain] { background: var(--wait-wash); font-weight: 700; }
.caption[data-tone=right] { background: var(--good-wash); color: var(--good); font-weight: 700; }
.caption[data-tone=wrong] { background: var(--bad); color: var(--card); font-size: 1.12rem; font-weight: 700; }
.caption[data-tone=wrong] small { color: inherit; font-size: 0.88rem; line-height: 1.35; }
.story { position: relative; min-height: 18rem; }
.steps { position: absolute; inset: 0; overflow: auto; margin: 0; padding: 0; list-style: none; font-size: 0.88rem; line-height: 1.4; }
.steps button { display: grid; grid-template-columns: minmax(3.1rem, max-content) minmax(0, 1fr); gap: 0.6rem; width: 100%; padding: 0.3rem 0.6rem; border: 0; background: none; text-align: left; outline-offset: -2px; }
.steps button:hover { background: var(--well); }
.steps button[aria-current] { background: var(--accent-wash); box-shadow: inset 4px 0 var(--accent); }
.steps[data-tone=wrong] li:last-child button { color: var(--bad); font-weight: 700; }
.wide .steps i { min-width: 4.2rem; }
.steps i { color: var(--quiet); font-style: normal; text-align: right; font-variant-numeric: tabular-nums; }
.steps small { display: inline-block; padding: 0 0.35rem; border: 1px solid var(--rule); border-radius: 4px; }
.loop { border-left: 5px double var(--wait); }
.loop > b { display: block; padding: 0.3rem 0.6rem; background: var(--wait-wash); color: var(--wait); }
.tag { display: inline-block; min-width: 1.7rem; padding: 0 0.3rem; border-radius: 1rem; background: var(--rule); color: var(--ink); font-size: 0.78rem; text-align: center; }
.rosters { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0 1.5rem; }
.roster { display: flex; flex-direction: column; max-height: 12rem; margin: 0; padding: 0; list-style: none; font-size: 0.9rem; }
.roster li { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 0.6rem; padding: 0.2rem 0; border-top: 1px solid var(--rule); }
.keys { margin-top: 0.6rem; font-size: 0.82rem; color: var(--quiet); }
.state { height: 18rem; }
.state table, .strategy table { overflow-wrap: anywhere; }
.state table { table-layout: fixed; }
.state tbody { font-family: ui-monospace, Menlo, 'Liberation Mono', monospace; }
.state tbody tr:not([class]) { display: none; }
.changed, mark { background: var(--wait-wash); color: inherit; }
.changed { box-shadow: inset 4px 0 var(--wait); font-weight: 700; }
.changed td:last-child { color: var(--quiet); font-weight: 400; }
mark { padding: 0 0.25rem; border-radius: 4px; }
.strategy .scrolls { max-height: 24rem; }
.strategy th { min-width: 8rem; }
.diagrams { position: relative; min-height: 30rem; }
.diagrams > :not(.shown) { display: none; }
.diagram { position: absolute; inset: 0; display: flex; flex-direction: column; padding: 0.4rem; border: 1px solid var(--rule); border-radius: 8px; background: #fff; }
.diagram svg { display: block; flex: none; width: 100%; max-width: calc(var(--width) * 1.55); height: auto; margin: 0 auto; }
.sheet { overflow: hidden auto; scrollbar-width: none; margin-bottom: 0.3rem; border-block: 1px solid #dcdee2; }
.now { fill: #1f55c4; opacity: 0.28; }
@media screen and (prefers-color-scheme: dark) {
  .diagram { border-color: #ccd; filter: invert(0.91) hue-rotate(180deg); }
}
.player:not(.wide) > .diagrams + .story { grid-column: 1 / -1; min-height: 14rem; margin-top: 0.6rem; }
.wide > .diagrams, .wide > .diagrams + .story { grid-column: auto; margin-top: 0.6rem; }
@media (min-width: 75rem) {
  body:has(.diagrams) { max-width: 92rem; }
  .player:not(.wide):has(.diagrams) { grid-template-columns: minmax(0, 6fr) minmax(0, 6fr) minmax(0, 5fr); }
  .player:not(.wide) > .diagrams + .story { grid-column: auto; margin-top: 0; }
}
@media (max-width: 52rem) {
  .player { display: block; }
  .diagrams { min-height: 22rem; margin-top: 0.6rem; }
  .story { min-height: 15rem; margin-top: 0.6rem; }
  .caption { height: 8.6rem; }
  .position { min-width: 0; }
}
@media (hover: none) { .keys { display: none; } }
@media print {
  .player { display: block; }
  .controls, .keys { display: none; }
  .steps, .diagram { position: static; }
  .diagrams { min-height: 0; }
  body { print-color-adjust: exact; }
}
`;
