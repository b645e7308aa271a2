/** The palette, the text, and the cards and tables of every page. */
export const BASE_STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f4f0; --card: #fff; --well: #f8f8f6; --ink: #1b1f27; --quiet: #565e6c; --rule: #dcdee2;
  --accent: #1f55c4; --accent-wash: #e6eefe; --bad: #b81f2d; --bad-wash: #fdebec;
  --good: #176a3c; --good-wash: #e5f4ea; --wait: #7d4f00; --wait-wash: #ffeab5; --violet: #7a3db8;
  --shade-0: #fff; --shade-1: #d5e4ea; --shade-2: #8ab4c4; --shade-3: #27596d;
}
@media screen and (prefers-color-scheme: dark) { :root {
  --page: #111419; --card: #1a1e25; --well: #15181e; --ink: #e8eaee; --quiet: #a3abb9; --rule: #333a46;
  --accent: #8ab2ff; --accent-wash: #21304d; --bad: #ff8d94; --bad-wash: #401f24;
  --good: #72d69c; --good-wash: #173325; --wait: #ffcf66; --wait-wash: #42330f; --violet: #cba2f7;
  --shade-0: #15181e; --shade-1: #283c46; --shade-2: #3d6b7e; --shade-3: #b3dcec;
} }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 74rem; margin: 0 auto; padding: 2.5rem 1.5rem 4rem; overflow-wrap: anywhere;
  font: 1rem/1.5 system-ui, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
  background: var(--page); color: var(--ink);
}
h1, h2, h3 { font-family: Charter, Georgia, 'Liberation Serif', serif; line-height: 1.2; }
h1 { margin: 0.2rem 0 0.8rem; font-size: clamp(1.7rem, 4.5vw, 2.5rem); }
h2 { margin: 2.6rem 0 0.8rem; font-size: 1.65rem; }
h3 { margin: 0 0 0.8rem; font-size: 1.4rem; }
p { margin: 0.4rem 0; }
a { color: var(--accent); }
small, .quiet { color: var(--quiet); font-weight: 400; }
code { font: 0.88em ui-monospace, Menlo, 'Liberation Mono', monospace; }
summary { padding: 0.4rem 0; cursor: pointer; color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
footer { margin-top: 2rem; font-size: 0.85rem; }
nav { display: flex; flex-wrap: wrap; gap: 0.3rem 1.2rem; }
header p, dd, .violation > p { max-width: 56rem; }
.eyebrow { font-size: 0.78rem; font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; color: var(--quiet); }
.lead { margin: 0.8rem 0; font-size: 1.15rem; }
.card, .terms div, .refutations a { background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }
.card { margin: 1rem 0; padding: 1.4rem; scroll-margin-top: 0.8rem; }
.badge {
  padding: 0.1rem 0.55rem; border-radius: 1rem; white-space: nowrap; vertical-align: 0.1em;
  font: 700 0.8rem/1.4 system-ui, 'Liberation Sans', sans-serif; display: inline-block;
}
.holds { background: var(--good-wash); color: var(--good); }
.refuted, .violated { background: var(--bad); color: var(--card); }
.measured { background: var(--accent-wash); color: var(--accent); }
.inconclusive { background: var(--wait-wash); color: var(--wait); }
.caution { margin: 0.6rem 0; padding: 0.6rem 0.9rem; background: var(--wait-wash); border-left: 4px solid var(--wait); }
.refutations { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(12.5rem, 45%), 1fr)); gap: 0.7rem; margin-top: 1.2rem; }
.refutations a { display: flex; flex-direction: column; align-items: start; gap: 0.15rem; padding: 0.9rem; color: inherit; text-decoration: none; }
.refutations a:hover { border-color: var(--accent); }
.refutations small { margin-top: auto; padding-top: 0.3rem; color: var(--accent); font-weight: 700; }
.terms { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 0.7rem; margin: 0; }
.terms div { padding: 0.9rem 1rem; }
dt { font-weight: 700; }
dd, dd p { margin: 0; }
.facts { margin: 0; }
.facts > div { display: grid; grid-template-columns: 7.5rem minmax(0, 1fr); margin: 0.5rem 0; }
.facts dt { color: var(--quiet); }
.command { display: block; padding: 0.5rem 0.7rem; border: 1px solid var(--rule); border-radius: 6px; background: var(--well); user-select: all; }
.repair { margin-top: 1rem; padding-top: 0.5rem; border-top: 1px solid var(--rule); }
.back { justify-content: end; font-size: 0.85rem; }
.rules { margin: 1.5rem 0 0; }
.rules table { width: auto; }
.scrolls { overflow: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.92rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 0.35rem 0.6rem; text-align: left; vertical-align: baseline; }
thead th { color: var(--quiet); font-size: 0.82rem; }
tbody tr { border-top: 1px solid var(--rule); }
.overview { padding: 0.6rem 0.8rem; }
.overview tr:has(.refuted) { background: var(--bad-wash); }
.overview a { display: inline-block; min-width: 10rem; }
@media not (max-width: 40rem) {
  .overview a { float: left; padding-right: 0.6rem; }
  .overview th span { display: flow-root; }
}
.overview th span { font-weight: 400; }
.overview tr > :nth-child(n + 3) { text-align: right; }
.values th small { display: block; }
.values td, figure td { white-space: nowrap; }
.formula { min-width: 13rem; white-space: normal; }
.formula .command { margin-top: 0.3rem; padding: 0.2rem 0.4rem; font-size: 0.75rem; color: var(--quiet); }
sup, sub { line-height: 0; }
h3 small { font-size: 1rem; }
figure { margin: 1.4rem 0 0.6rem; }
figcaption { margin-bottom: 0.5rem; font-weight: 700; }
.figure { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: 0.6rem 2rem; align-items: start; }
@media (max-width: 40rem) {
  body { padding: 1.2rem 0.6rem 2rem; }
  .card { padding: 0.9rem 0.7rem; }
  .facts > div { display: block; }
  .overview th span, .overview td small { display: block; }
  .overview tr > :nth-child(n + 3), .values th small { display: none; }
  th, td { padding-inline: 0.4rem; }
}
`;
