// An author's words, in ASCII that LaTeX sets with no package and under any engine.

import { isWellFormed } from './latex-formula.js';

const table = (pairs: string): Map<string, string> =>
  new Map(
    pairs
      .trim()
      .split(/\s+/)
      .map((pair) => [pair[0], pair.slice(1)]),
  );

const TEXT = table(String.raw`
  &\& %\% $\$ #\# _\_ {\{ }\} ~\textasciitilde{} ^\textasciicircum{} \\textbackslash{} [{[} ]{]} *{*}
  "\texttt{\char34} –-- —--- ‘${'`'} ’' “${'``'} ”'' …\dots{} §\S{} ß\ss{} ø\o{} Ø\O{} ł\l{} Ł\L{} æ\ae{} Æ\AE{} œ\oe{} ı\i{}
`);

export const MATH = table(String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
  κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi
  ϕ\phi χ\chi ψ\psi ω\omega ΑA ΒB Γ\Gamma Δ\Delta ∆\Delta ΕE ΖZ ΗH Θ\Theta ΙI ΚK Λ\Lambda ΜM ΝN Ξ\Xi
  ΟO Π\Pi ΡP Σ\Sigma ΤT Υ\Upsilon Φ\Phi ΧX Ψ\Psi Ω\Omega
  << >> || −- ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ±\pm ×\times ·\cdot ÷\div √\surd ∞\infty ′' ℓ\ell
  ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟨\langle ⟩\rangle →\to ←\gets ↔\leftrightarrow ⇒\Rightarrow
  ⇔\Leftrightarrow ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∅\emptyset ∀\forall ∃\exists ¬\neg
  ∧\wedge ∨\vee ∑\sum ∏\prod °^\circ ⊥\bot ⊤\top ↑\uparrow ↓\downarrow ↕\updownarrow ↦\mapsto
  ⇐\Leftarrow ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow ∘\circ ○\circ •\bullet ●\bullet ⋆\star ∗\ast
  ⋄\diamond △\triangle ⊕\oplus ⊗\otimes ⊃\supset ⊇\supseteq ∖\setminus ∣\mid ∼\sim ≪\ll ≫\gg ≺\prec
  ≻\succ ⊢\vdash ⊨\models
`);

/** By the combining mark. */
const ACCENTS = table(
  '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0327c',
);

const LOWERED = /[\u2080-\u209cⱼᵢᵣᵤᵥ]+/u;
const RAISED = /[\u2070-\u207f¹²³ᵃᵇᶜᵈᵏᵐᵖʳᵗˣ]+/u;
/** Between single dollars that hug it, as in a draft. So "$5 or $6" and "5$/km or 6$/km" are none. */
export const FORMULA = /(?<![\d$\\])\$(?!\s)(?:[^$\\]|\\[^])+(?<![\s/:])\$(?![\d$])/u;
const SIGN = new RegExp(`${LOWERED.source}|${RAISED.source}|[^]`, 'gu');
const PIECE = new RegExp(`(${FORMULA.source})|${SIGN.source}`, 'gu');
/** The pairs of characters that the fonts would print as one other sign. */
const LIGATURE = /^(--|''|``|,,|[!?]`)$/;

export function latexText(text: string): string {
  return latexPieces(text).join('');
}

/** Each is complete in itself, so the text can be cut between any two. */
export function latexPieces(text: string): string[] {
  const pieces = [...text.normalize('NFC').matchAll(PIECE)].flatMap(([piece, draft]) => {
    const formula = draft && formulaOf(draft.slice(1, -1));
    return formula ? `\\(${formula}\\)` : (piece.match(SIGN) ?? []).map(signOf);
  });
  return pieces.map((piece, at) =>
    at > 0 && LIGATURE.test(pieces[at - 1].slice(-1) + piece[0]) ? `\\/${piece}` : piece,
  );
}

function signOf(sign: string): string {
  const math = mathOf(sign);
  return math === undefined ? textOf(sign) : `\\(${math}\\)`;
}

/** Undefined unless it is well formed. */
function formulaOf(draft: string): string | undefined {
  // A backslash would join up with the command that we write for the sign after it.
  if (/\\[^ -~]/.test(draft)) return undefined;
  const spelled = (boxed: (sign: string) => string): string =>
    draft
      .replace(SIGN, (sign) => {
        if (/[ -~]/.test(sign)) return sign;
        const math = /\s/.test(sign) ? '' : mathOf(sign);
        return math === undefined ? boxed(sign) : `${/^\w$/.test(math) ? ' ' : ''}${math} `;
      })
      // After a space, a script would count as a second one beside the prime.
      .replace(/' +(?=['^])/g, "'");
  // What we put in a box ourselves needs no checking. \text needs a package, and \mbox does not.
  return isWellFormed(spelled(() => '\\mbox{}'))
    ? spelled((sign) => `\\mbox{${textOf(sign)}}`).replaceAll('\\text{', '\\mbox{')
    : undefined;
}

function mathOf(piece: string): string | undefined {
  const script = LOWERED.test(piece) ? '_' : RAISED.test(piece) && '^';
  if (!script) return MATH.get(piece);
  return `${script}{${[...piece.normalize('NFKC')]
    .map((sign) => MATH.get(sign) ?? sign)
    .join('')
    .replace(/[^ -~]/gu, '?')}}`;
}

/** A sign that LaTeX would stop at is named by its number. */
function textOf(sign: string): string {
  const known = TEXT.get(sign) ?? (/[ -~]/.test(sign) ? sign : /\s/.test(sign) && ' ');
  if (known) return known;
  const [, letter, mark] = /^([a-z])(.)$/i.exec(sign.normalize('NFD')) ?? [];
  if (ACCENTS.has(mark)) return `\\${ACCENTS.get(mark)}{${letter}}`;
  return `\\texttt{U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}}`;
}
