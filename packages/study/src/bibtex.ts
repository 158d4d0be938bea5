// The references of a study.
import type { Component } from '@fluxloom/core';
import { formatAuthorList, parseAuthorList } from './author-list.js';
import { escapeLatex } from './latex.js';

/** By combining mark. */
// prettier-ignore
const ACCENT_COMMANDS: Readonly<Record<string, string>> = {
  '\u0300': '`', '\u0301': "'", '\u0302': '^', '\u0303': '~', '\u0304': '=', '\u0306': 'u ', '\u0307': '.',
  '\u0308': '"', '\u030a': 'r ', '\u030b': 'H ', '\u030c': 'v ', '\u0327': 'c ',
};
// prettier-ignore
const LETTER_COMMANDS: Readonly<Record<string, string>> = {
  ß: 'ss', ı: 'i', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE',
};

/** BibTeX abbreviates names by bytes, which would split a UTF-8 letter. It counts `{\"o}` as one character. */
function escapeName(name: string): string {
  return escapeLatex(name).replace(/\P{ASCII}/gu, (letter) => {
    if (LETTER_COMMANDS[letter]) return `{\\${LETTER_COMMANDS[letter]}}`;
    const [base, ...marks] = letter.normalize('NFD');
    const command = /[a-z]/i.test(base) && ACCENT_COMMANDS[marks.join('')];
    return command ? `{\\${command}${base}}` : letter;
  });
}

/** From citations of the form `Authors (year), "Title"`, where the year may be missing. One of another form becomes a note. */
export function bibtex(components: readonly Component[]): string {
  const keys = new Set<string>();
  const entries = [...new Set(components.flatMap(({ citation }) => citation ?? []))]
    .sort()
    .map((citation) => {
      const [, authors, year, title] = /^(.*?)(?: \((\d{4})[a-z]?\))?,? "(.*)"/.exec(citation) ?? [];
      const stem =
        `${/[a-z]+/i.exec((authors ?? citation).normalize('NFD').replace(/\p{M}|^van (der )?/gu, ''))?.[0] ?? 'source'}${year ?? ''}`.toLowerCase();
      let key = stem;
      for (let k = 2; keys.has(key); k++) key = `${stem}-${k}`;
      keys.add(key);
      const fields = title
        ? {
            author: formatAuthorList(parseAuthorList(authors), escapeName),
            ...(year && { year }),
            title: `{${escapeLatex(title)}}`,
          }
        : { note: escapeLatex(citation) };
      return `@misc{${key},\n${Object.entries(fields)
        .map(([name, value]) => `  ${name} = {${value}}`)
        .join(',\n')}\n}\n`;
    });
  return entries.join('\n');
}
