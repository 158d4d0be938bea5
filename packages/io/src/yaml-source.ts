// Converts the accepted forms that the YAML parser has no option for: tab indentation, `//` comments, Markdown fences
// and no-break spaces. The parser's own lexer delimits the scalars, whose content is never converted.
import { InputError } from '@fluxloom/core';
import { CST, Lexer } from 'yaml';
import { checkShape, extractLongLists, findPlaceholders } from './limits.js';
import {
  assertNoNulCharacter,
  getLineNumber,
  INVALID_ENCODING_MESSAGE,
  normalizeLineEndings,
  REPLACEMENT_CHARACTER,
  replaceNoBreakSpaces,
} from './text.js';

const TAB_WIDTH = 4;

export interface YamlSource {
  /** YAML with the same line numbers as the file. */
  readonly text: string;
  /** The long lists of numbers, by the plain scalar that replaces each in `text`. */
  readonly lists: ReadonlyMap<unknown, unknown>;
}

interface Token {
  readonly kind: 'block-scalar' | 'flow-scalar' | 'comment' | 'syntax';
  readonly offset: number;
  readonly source: string;
}

function* readTokens(text: string): Iterable<Token> {
  let offset = 0;
  let isAfterScalarMarker = false;
  let isAfterBlockHeader = false;
  for (const source of new Lexer().lex(text)) {
    const type: CST.TokenType | null = isAfterScalarMarker ? null : CST.tokenType(source);
    let kind: Token['kind'] = type === 'comment' ? 'comment' : 'syntax';
    if (isAfterScalarMarker) {
      kind = isAfterBlockHeader ? 'block-scalar' : 'flow-scalar';
      isAfterBlockHeader = false;
    }
    if (type === 'single-quoted-scalar' || type === 'double-quoted-scalar') kind = 'flow-scalar';
    if (type === 'block-scalar-header') isAfterBlockHeader = true;
    isAfterScalarMarker = type === 'scalar';
    // These three are markers from the lexer, and occupy no characters of the text.
    if (type === 'scalar' || type === 'doc-mode' || type === 'flow-error-end') continue;
    yield { kind, offset, source };
    offset += source.length;
  }
}

/** Turns fences and `//` lines into comments, and no-break spaces into spaces. Every offset is unchanged. */
function convertSyntax(text: string): string {
  return replaceNoBreakSpaces(text)
    .replace(/^`(?=``\w*[ \t]*$)/gm, '#')
    .replace(/^([ \t]*)\/\//gm, '$1# ');
}

/** The scalar as the file has it in `original`, with only the indentation of the converted `token`. */
function restoreScalar(token: Token, original: string, tabWidth: number): string {
  const convertedLines = token.source.split('\n');
  // A block scalar is indented as its first line is. In other scalars all leading white space is indentation.
  const firstLine = convertedLines.find((line) => line.trim()) ?? '';
  const maxIndent = token.kind === 'block-scalar' ? firstLine.search(/[^ ]|$/) : Infinity;
  const restoreLine = (line: string, index: number): string => {
    if (line.startsWith(' ')) return line;
    const indent = Math.min(maxIndent, convertedLines[index].search(/[^ ]|$/));
    const content = line.slice(indent).replace(/^\t+/, (tabs) => tabs.slice(0, tabs.length / tabWidth));
    return ' '.repeat(indent) + content;
  };
  return original.split('\n').map(restoreLine).join('\n');
}

/** `scalars` has the source of every scalar of the result. */
function convertOutsideScalars(
  source: string,
  isTabIndented: boolean,
  fileName: string,
): { text: string; scalars: string[] } {
  // Repeating each tab gives `original` the offsets that `converted` has.
  const tabWidth = isTabIndented ? TAB_WIDTH : 1;
  const original = source.replace(/^\t+/gm, (tabs) => tabs.repeat(tabWidth));
  const converted = convertSyntax(
    isTabIndented ? original.replace(/^\t+/gm, (tabs) => ' '.repeat(tabs.length)) : original,
  );
  checkShape(converted, fileName);
  let text = '';
  const scalars: string[] = [];
  for (const token of readTokens(converted)) {
    const { kind, offset } = token;
    const invalidIndex = kind === 'comment' ? -1 : token.source.indexOf(REPLACEMENT_CHARACTER);
    if (invalidIndex >= 0) {
      const lineNumber = getLineNumber(converted, offset + invalidIndex);
      throw new InputError(`${fileName}:${lineNumber}: ${INVALID_ENCODING_MESSAGE}`);
    }
    if (kind === 'comment' || kind === 'syntax') {
      text += token.source;
      continue;
    }
    const scalar = restoreScalar(token, original.slice(offset, offset + token.source.length), tabWidth);
    scalars.push(scalar);
    text += scalar;
  }
  return { text, scalars };
}

export function prepareYamlSource(fileText: string, fileName: string): YamlSource {
  const source = normalizeLineEndings(fileText);
  assertNoNulCharacter(source, fileName);
  // YAML forbids tabs in indentation. They are unambiguous if no line is indented with spaces.
  const isTabIndented = source.includes('\t') && !/^ +[^\s#]/m.test(convertSyntax(source));
  const { text: shortened, lists } = extractLongLists(source);
  const { text, scalars } = convertOutsideScalars(shortened, isTabIndented, fileName);
  // A placeholder inside a longer scalar replaced part of a string, and not a list.
  const excluded = new Set(scalars.filter((scalar) => !lists.has(scalar)).flatMap(findPlaceholders));
  if (excluded.size === 0) return { text, lists };
  const corrected = extractLongLists(source, excluded);
  return {
    text: convertOutsideScalars(corrected.text, isTabIndented, fileName).text,
    lists: corrected.lists,
  };
}
