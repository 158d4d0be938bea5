import { type CaseData, InputError } from '@fluxloom/core';
import type { Path } from '@fluxloom/core/host';
import {
  Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { checkExpansion, checkShape, LONG_LIST } from './limits.js';
import { MINUS_SIGN, readNumber } from './text.js';
import { escapeSpecialCharacters, NumberList, PORTABLE_SCALARS } from './yaml-scalars.js';
import { prepareYamlSource } from './yaml-source.js';

const MOST_ALIASES = 1000;

export interface CaseFile {
  readonly data: CaseData;
  /** `name:line:column` of the deepest part of a path that the file holds, or just its name. */
  locate(path: Path): string;
}

function explain({ code, message, pos: [offset] }: YAMLError, text: string): string {
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  const [line] = text.slice(start, start + 1000).split('\n');
  if (code === 'DUPLICATE_KEY') return `the key ${line.slice(offset - start).split(':')[0]} is given twice`;
  if (code === 'MULTIPLE_DOCS') return 'a file holds one case, and --- starts another';
  if (code === 'TAB_AS_INDENT')
    return 'some lines are indented with tabs and others with spaces; use one of them';
  if (/^[^"']*\?[^"']*:[^"']*$/.test(line)) return `${message}. Put an expression with ?: in quotes.`;
  if (/^Implicit (map )?keys/.test(message) && !/:(\s|$)/.test(line))
    return `expected "key: value"${line.includes(':') ? ', with a space after the colon' : '; a title or a remark must start with #'}`;
  return message;
}

/**
 * In braces, YAML reads a word with no value as a key, which a case would take for one to leave out. So `{ time: 0,2 }`
 * would stop at 0, and `{ cfl:0.3 }` set nothing.
 */
function completePairs(document: Document, at: (offset: number) => string): void {
  visit(document, {
    Pair(_, pair, ancestors) {
      if (pair.value !== null || !isScalar(pair.key)) return;
      const { source = '', range, type } = pair.key;
      const [, key, value] = (type === 'PLAIN' && /^([\w.-]+):([^:]+)$/.exec(source)) || [];
      const { contents } = parseDocument(value ?? '');
      if (key && (ancestors.at(-1) as YAMLMap).has(key))
        throw new InputError(`${at(range![0])}: the key ${key} is given twice`);
      if (key && isScalar(contents)) return void ([pair.key.value, pair.value] = [key, contents]);
      const advice = /^\d/.test(source)
        ? 'write decimals with a point, and no thousands separators'
        : 'write "key: value", and put quotes around an expression that has a comma';
      throw new InputError(`${at(range![0])}: "${source.slice(0, 40)}" has no value; ${advice}`);
    },
  });
}

/** Reads YAML, of which JSON is a part. `name` is what errors call the file. */
export function parseCase(written: string, name: string): CaseFile {
  const { text, lists } = prepareYamlSource(written, name);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `${name}:${line}:${col}`;
  };
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw new InputError(`${at(fault.pos[0])}: ${explain(fault, text)}`);
  completePairs(document, at);
  const data = toData(document, name, lists);
  if (!isMap(document.contents))
    throw new InputError(`${name}: a case is a mapping of keys, such as "problem: sod"`);
  return {
    data: data as CaseData,
    locate(path) {
      let [node, offset]: [unknown, number | undefined] = [document.contents, undefined];
      for (const key of path) {
        if (isAlias(node)) node = node.resolve(document);
        const pair = isMap(node)
          ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
          : undefined;
        const found = pair?.key ?? (isSeq(node) ? node.items[Number(key)] : undefined);
        if (!isNode(found)) break;
        [node, offset] = [pair ? pair.value : found, found.range?.[0]];
      }
      return offset === undefined ? name : at(offset);
    },
  };
}

/** One YAML value, as given on a command line. */
export function parseValue(text: string, name: string): unknown {
  checkShape(text, name.slice(0, 80));
  const document = parseDocument(text, { prettyErrors: false });
  // An expression such as `x < 0.5 ? 1 : 0` would read as a mapping.
  if (isMap(document.contents) && !document.contents.flow && text.includes('?')) return text;
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw new InputError(`${name}: ${fault.message}`);
  completePairs(document, () => name);
  return toData(document, name);
}

/** The numbers that YAML resolves as strings: with Fortran's exponent, as in 1.0D-3, or with a typographic minus sign. */
function readExtendedNumber(text: string): number | undefined {
  // Without a decimal point, 2D-1 may be a name.
  const isNumeric = text.includes('.') || (text.includes(MINUS_SIGN) && !/d/i.test(text));
  return isNumeric ? readNumber(text) : undefined;
}

function toData(document: Document, name: string, lists?: ReadonlyMap<unknown, unknown>): unknown {
  try {
    visit(document, {
      Scalar(key, node) {
        const { type, value } = node;
        if (key === 'key' || type !== 'PLAIN' || typeof value !== 'string') return;
        node.value = lists?.get(value) ?? readExtendedNumber(value) ?? value;
      },
    });
    const data: unknown = document.toJS({ maxAliasCount: MOST_ALIASES });
    checkExpansion(data);
    return data;
  } catch (error) {
    throw new InputError(`${name}: ${(error as Error).message.split('\n')[0]}`);
  }
}

export function formatCase(data: CaseData, comment?: string): string {
  const wrapLongList = (_key: unknown, value: unknown): unknown =>
    Array.isArray(value) &&
    value.length > LONG_LIST &&
    value.every((item) => item === null || Number.isFinite(item))
      ? new NumberList(value)
      : value;
  const document = new Document(data, wrapLongList, { ...PORTABLE_SCALARS, aliasDuplicateObjects: false });
  visit(document, (_key, node, ancestors) => {
    if (!isCollection(node) || ancestors.length === 1) return;
    const values = node.items.map((item) => (isNode(item) ? item : (item as { value: unknown }).value));
    const isTable = isMap(node) && JSON.stringify(node.toJSON()).length > 90;
    node.flow =
      !isTable && values.every((value) => isScalar(value) || (isSeq(value) && value.items.every(isScalar)));
  });
  document.commentBefore = comment ? ` ${escapeSpecialCharacters(comment)}` : null;
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
