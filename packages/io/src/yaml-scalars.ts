// Writes scalars that YAML 1.1 readers, such as PyYAML, and YAML 1.2 readers resolve to the same values.
import type { DocumentOptions, ScalarTag, SchemaOptions, Tags } from 'yaml';
import { readNumber } from './text.js';

/** A long list of numbers, written as one scalar because a YAML node for each item takes too much memory. */
export class NumberList {
  constructor(readonly items: readonly (number | null)[]) {}
}

/** A YAML 1.1 float needs a decimal point: `1e-7` is a string there, and `-0` an integer without a sign. */
function formatNumber(value: number): string {
  if (Number.isNaN(value)) return '.nan';
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf';
  return Object.is(value, -0) ? '-0.0' : String(value).replace(/^(-?\d)e/, '$1.0e');
}

/**
 * Control characters, the line breaks of YAML 1.1 (U+0085, U+2028, U+2029), characters that YAML calls non-printable,
 * and those that the case parser converts or rejects.
 */
const ESCAPED_CHARACTERS = /[\p{Cc}\p{Cs}\u00a0\u2028\u2029\u202f\ufeff\ufffd-\uffff]/gu;

export function escapeSpecialCharacters(text: string): string {
  return text.replace(
    ESCAPED_CHARACTERS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * What the library's `compat` option leaves plain. YAML 1.1 resolves `=` and `<<` as types, and timestamps with more
 * spellings than that option knows. In brackets, PyYAML ends a plain scalar at `?` and cannot start one with `:`. The case
 * parser reads a line that starts with `//` as a comment.
 */
const AMBIGUOUS_STRING = /^(=$|<<$|:|\/\/|\d{4}-\d\d?-\d\d?[Tt ])|\?/;

function needsQuotes(value: string): boolean {
  return (
    AMBIGUOUS_STRING.test(value) || value.search(ESCAPED_CHARACTERS) >= 0 || readNumber(value) !== undefined
  );
}

function overrideStringify(tag: Tags[number]): Tags[number] {
  if (typeof tag === 'string' || tag.collection) return tag;
  if (/:(int|float)$/.test(tag.tag))
    return { ...tag, stringify: ({ value }) => formatNumber(value as number) };
  if (!tag.tag.endsWith(':str')) return tag;
  return {
    ...tag,
    stringify(node, ...rest) {
      const value = String(node.value);
      return needsQuotes(value)
        ? escapeSpecialCharacters(JSON.stringify(value))
        : tag.stringify!(node, ...rest);
    },
  };
}

const NUMBER_LIST_TAG: ScalarTag = {
  tag: '!number-list',
  default: true,
  identify: (value) => value instanceof NumberList,
  resolve: (source) => new NumberList(JSON.parse(source)),
  stringify: ({ value }) =>
    `[${(value as NumberList).items.map((item) => (item === null ? 'null' : formatNumber(item))).join(', ')}]`,
};

export const PORTABLE_SCALARS: DocumentOptions & SchemaOptions = {
  compat: 'yaml-1.1',
  customTags: (tags) => [NUMBER_LIST_TAG, ...tags.map(overrideStringify)],
};
