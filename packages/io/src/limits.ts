// What keeps the reading of a case quick and small, whatever the file holds.
import { InputError } from '@fluxloom/core';

const [DEEPEST, MOST_KEYS, MOST_ITEMS, MOST_CHARACTERS] = [50, 10_000, 50_000, 2 ** 20];
/** Items and characters together, with every alias written out. */
const MOST_EXPANDED = 2 ** 24;
/** A list of numbers that is longer than this is not left to the YAML library. */
export const LONG_LIST = 2000;

interface ExtractedLists {
  readonly text: string;
  /** Each list, by the placeholder that replaces it in `text`. */
  readonly lists: ReadonlyMap<string, unknown>;
}

/**
 * The YAML parser takes a kilobyte for each item, and a resolved case holds its whole reference table. So long lists
 * of numbers are parsed as JSON and replaced by placeholders, except for the placeholders in `excluded`. Line numbers
 * are unchanged. A placeholder starts with NUL, which `source` must not contain.
 */
export function extractLongLists(source: string, excluded: ReadonlySet<string> = new Set()): ExtractedLists {
  const lists = new Map<string, unknown>();
  const text = source.replace(/(?<=: |":)\[[-+\d.eE, \t\nnul]+\]/g, (list, offset: number) => {
    const placeholder = `\0${offset}_`;
    if (list.length < LONG_LIST || excluded.has(placeholder)) return list;
    try {
      lists.set(placeholder, JSON.parse(list));
    } catch {
      return list;
    }
    const lineBreaks = list.replace(/[^\n]+/g, '');
    return placeholder + lineBreaks + (lineBreaks && ' '.repeat(2 * DEEPEST));
  });
  return { text, lists };
}

export function findPlaceholders(fragment: string): string[] {
  return fragment.match(/\0\d+_/g) ?? [];
}

/** Refuses, before it is parsed, a text that would take the parser long or overflow its stack. */
export function checkShape(text: string, name: string): void {
  let [depth, line, items, keys] = [0, 1, 0, 0];
  const refuse = (reason: string): never => {
    throw new InputError(`${name}:${line}: ${reason}`);
  };
  const besides = ', besides lists of plain numbers in brackets';
  for (const [token] of text.slice(0, MOST_CHARACTERS).matchAll(/[[\]{},:*]|\n+[ ?-]*/g)) {
    const breaks = token.lastIndexOf('\n') + 1;
    line += breaks;
    depth = '[{'.includes(token) ? depth + 1 : ']}'.includes(token) ? Math.max(0, depth - 1) : depth;
    if (depth > DEEPEST || token.length - breaks > 8 * DEEPEST)
      refuse(`a case may nest at most ${DEEPEST} deep`);
    if (token === ':' && ++keys > MOST_KEYS) refuse(`a case may have at most ${MOST_KEYS} keys`);
    if (++items > MOST_ITEMS) refuse(`a case may have at most ${MOST_ITEMS} items${besides}`);
  }
  if (text.length > MOST_CHARACTERS)
    refuse(`a case may have at most ${MOST_CHARACTERS} characters${besides}`);
}

/** Aliases can make a short text into endless data. */
export function checkExpansion(data: unknown): void {
  let size = 0;
  const count = (value: unknown, depth: number): void => {
    size += typeof value === 'string' ? value.length + 1 : 1;
    if (depth > DEEPEST)
      throw new Error(`a case may nest at most ${DEEPEST} deep, and no alias may contain itself`);
    if (size > MOST_EXPANDED)
      throw new Error(`its aliases expand to more than ${MOST_EXPANDED} items and characters`);
    if (typeof value === 'object' && value)
      for (const item of Array.isArray(value) ? value : Object.values(value)) count(item, depth + 1);
  };
  count(data, 0);
}
