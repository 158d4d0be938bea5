// Tables for a paper. Whatever a user named stays text.
import { escapeLatex } from './latex.js';
import { describeTolerance, formatNumber, type TextTable } from './tables.js';
import type { Verdict } from './verify.js';

const markdown = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&~$]/g, '\\$&');

export function markdownTable({ header, rows }: TextTable): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  return (
    line(header.map(markdown)) +
    line(header.map(() => '---')) +
    rows.map((row) => line(row.map(markdown))).join('')
  );
}

export function latexTable({ header, rows }: TextTable): string {
  const isNumber = (text: string): boolean => /^(-?[\d.]+(e[-+]\d+)?)?$/.test(text);
  const cell = (text: string): string =>
    isNumber(text) ? text.replace(/(.*)e\+?(-?\d+)/, '$$$1 \\times 10^{$2}$$') : escapeLatex(text);
  const line = (cells: readonly string[]): string => `${cells.map(cell).join(' & ')} \\\\\n`;
  const columns = header.map((_, k) => (rows.every((row) => isNumber(row[k])) ? 'r' : 'l')).join('');
  return `\\begin{tabular}{${columns}}\n\\hline\n${line(header)}\\hline\n${rows.map(line).join('')}\\hline\n\\end{tabular}\n`;
}

export function verdictTable(verdicts: readonly Verdict[]): TextTable {
  return {
    header: ['claim', 'source', 'printed', 'ours', 'tolerance', 'verdict'],
    rows: verdicts.map((each) => [
      each.name,
      each.source,
      String(Number(each.expected.toPrecision(7))),
      formatNumber(each.measured, 5),
      describeTolerance(each),
      each.passed ? 'holds' : `MISS${each.reason ? `: ${each.reason}` : ''}`,
    ]),
  };
}

export function verificationPage(verdicts: readonly Verdict[]): string {
  const plugins = [...new Set(verdicts.map(({ plugin }) => plugin))].map((name) => ({
    name,
    own: verdicts.filter(({ plugin }) => plugin === name),
  }));
  const held = (some: readonly Verdict[]): string =>
    `${some.filter(({ passed }) => passed).length} of ${some.length}`;
  return [
    '# Verification\n',
    `Each published claim beside our value: ${held(verdicts)} hold. \`fluxloom verify --full --out docs --overwrite\` writes this page.\nWhere a paper shows a result and prints no number, "printed" is the value or the bound that its text implies.\n`,
    markdownTable({
      header: ['plugin', 'claims that hold'],
      rows: plugins.map(({ name, own }) => [name, held(own)]),
    }),
    ...plugins.flatMap(({ name, own }) => [`## ${markdown(name)}\n`, markdownTable(verdictTable(own))]),
  ].join('\n');
}
