import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { summaryLatex } from '@eigenshield/report';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { describeWhere } from '../../../test/support/describe-where.js';
import { latexText } from '../src/text/latex-text.js';

const inScratch = scratchFolder();

const charactersFrom = (first: number, count: number) =>
  String.fromCodePoint(...Array.from({ length: count }, (_, at) => first + at));

describe('text in LaTeX', () => {
  it.each([
    ['Zoe\u0308', 'Zoë'],
    ['λ', '\\charor{λ}{$\\lambda$}'],
    ['ωΣΩ', '\\charor{ω}{$\\omega$}\\charor{Σ}{$\\Sigma$}\\charor{Ω}{$\\Omega$}'],
    ['中🙂', '\\charor{中}{[U+4E2D]}\\charor{🙂}{[U+1F642]}'],
    ['a---b', 'a-{}-{}-b'],
  ])('writes %s', (text, latex) => expect(latexText(text)).toBe(latex));
});

const hasPdfLatex = spawnSync('pdflatex', ['--version']).status === 0;

describeWhere(hasPdfLatex, "a study's table", 'pdflatex is not installed', () => {
  it('compiles without a package, whatever the names hold', () => {
    // ASCII, the Latin supplements, accents, Greek, Cyrillic and punctuation, 32 characters a name.
    const starts = [...Array.from({ length: 36 }, (_, at) => 32 * at), 0x2000, 0x2020];
    const names = [...starts.map((first) => charactersFrom(first, 32)), '[1]', '*', '中🙂\ud800'];
    const solvers = names.map((name) => ({
      name,
      runs: [],
      statistics: { hypervolume: { median: 0.5 } },
    }));
    const study = { graphs: [{ name: 'λ ≤ 2', measure: 'hypervolume', solvers }] };
    writeFileSync(inScratch('table.tex'), summaryLatex(study as never));
    // The table may be put in twice.
    const body = '\\input{table}\\newpage\\input{table}';
    writeFileSync(
      inScratch('paper.tex'),
      `\\documentclass{article}\\begin{document}${body}\\end{document}`,
    );

    // A draft needs no glyphs, which TeX may first have to draw.
    const flags = ['-draftmode', '-interaction=nonstopmode', '-no-shell-escape'];
    const { status } = spawnSync('pdflatex', [...flags, 'paper.tex'], { cwd: inScratch() });
    const complaints = readFileSync(inScratch('paper.log'), 'latin1').match(
      /^(?:!|Missing character).*/gm,
    );
    expect([status, complaints]).toEqual([0, null]);
  });
});
