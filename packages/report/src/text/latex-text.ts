import { legible } from './markup.js';

/**
 * `\charor{CHARACTER}{STAND-IN}`, since a document stops at a character that it is not set up for.
 * XeLaTeX and LuaLaTeX ask their font. pdfLaTeX defines `u8:CHARACTER` for each one that it knows,
 * but its default encoding OT1 lacks some of those, such as ę and þ.
 */
export const CHARACTER_MACRO = [
  '% A character if this document can print it, and otherwise its stand-in.',
  '\\providecommand{\\charor}[2]{\\ifdefined\\Umathchar\\iffontchar\\font`#1 #1\\else#2\\fi',
  '  \\else\\ifcsname u8:\\detokenize{#1}\\endcsname',
  '  {\\ifnum\\pdfstrcmp{\\encodingdefault}{OT1}=0 \\fontencoding{T1}\\selectfont\\fi#1}\\else#2\\fi\\fi}%',
];

/** After a row's end, LaTeX would take a leading [ or * for a part of that command. */
const ASCII = new Map([
  ...Array.from('&%$#_{}', (mark) => [mark, `\\${mark}`] as const),
  ['[', '{[}'],
  ['*', '{*}'],
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  ['`', '\\`{}'],
  ['"', '\\texttt{\\char34}'],
]);

/** The accented letters that every document can print. */
const LATIN_1 = /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/;

/** From α to ω. A letter that looks like a Latin one has no command. */
const SMALL_GREEK = String.raw`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`;
/** From Α to Ω, with the gap that Unicode leaves before Σ. */
const CAPITAL_GREEK = String.raw`A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega`;

const MATHEMATICS = new Map([
  ...inOrderFrom('α', SMALL_GREEK),
  ...inOrderFrom('Α', CAPITAL_GREEK),
  ['−', '-'],
  ['≤', '\\leq'],
  ['≥', '\\geq'],
  ['∞', '\\infty'],
]);

function inOrderFrom(first: string, commands: string): [character: string, command: string][] {
  const code = first.charCodeAt(0);
  return commands.split(' ').map((command, at) => [String.fromCharCode(code + at), command]);
}

/** Any text as LaTeX that prints it. It may use `CHARACTER_MACRO`. */
export function latexText(text: string): string {
  const characters = Array.from(legible(text.replaceAll(/\s+/g, ' ')).normalize());
  // TeX would join -- into a dash, and '' or ,, into a quotation mark.
  return characters
    .map(latexCharacter)
    .join('')
    .replaceAll(/([-',])(?=\1)/g, '$1{}');
}

function latexCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  if (code < 128 || LATIN_1.test(character)) return ASCII.get(character) ?? character;
  const symbol = MATHEMATICS.get(character);
  const codePoint = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return `\\charor{${character}}{${symbol ? `$${symbol}$` : `[${codePoint}]`}}`;
}
