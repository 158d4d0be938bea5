// Reference data, as spreadsheets, Fortran programs and people write it.
import { InputError, type Table } from '@fluxloom/core';
import Papa from 'papaparse';
import {
  assertNoNulCharacter,
  INVALID_ENCODING_MESSAGE,
  normalizeLineEndings,
  readNumber,
  REPLACEMENT_CHARACTER,
  replaceNoBreakSpaces,
} from './text.js';

const [MAX_ROWS, MAX_COLUMNS] = [200_000, 100];
/** Nothing but delimiters, or Markdown's fence. */
const EMPTY = /^([\s,;|"]*|```\w*)$/;
/** A spreadsheet's #N/A or #DIV/0! is no comment. */
const COMMENT = /^[\s"]*#(?!N\/A|[A-Z/0]+[!?]|#+[,;\t])/;
const NUMBERS = /^[\s"]*[-+\u2212.,\d][-+\u2212.,;|\d\sed"]*$/i;
/** The start of a number or of an error value. An undecodable byte before it may be a sign or a no-break space. */
const NUMERIC_CELL = /^(\ufffd[\ufffd\s]*)?([-+\u2212.,]*\d|#|nan|[-\u2212]?inf)/i;
const DELIMITERS = [';', '\t', '|', ',', ' '];

interface Line {
  readonly content: string;
  readonly number: number;
}

interface Row {
  readonly cells: readonly string[];
  readonly number: number;
}

type Fail = (line: number, reason: string) => never;

/** It stops one past the most that a table may have. */
function cellsOf(line: string, delimiter: string): string[] {
  const text = delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
  const cells = text.includes('"')
    ? Papa.parse<string[]>(text.slice(0, 100_000), { delimiter }).data[0]
    : text.split(delimiter, MAX_COLUMNS + 1);
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
}

function delimiterOf(line: string): string | undefined {
  return DELIMITERS.find((each) => {
    const cells = cellsOf(line, each).filter(Boolean);
    return cells.length > 1 && cells.some((cell) => cell.toLowerCase() === 'x');
  });
}

/**
 * A title may hold the word x too, so the header is the last such line above the numbers. It is a comment, as NumPy
 * and gnuplot have it, only if no other line will do.
 */
function headerOf(lines: readonly Line[]): Line | undefined {
  const firstRow = lines.findIndex(({ content }) => NUMBERS.test(content) && /\d"?[,;|\s]/.test(content));
  const above = lines.slice(0, firstRow < 0 ? undefined : firstRow);
  const [plain, comments] = [false, true].map((is) =>
    above.filter(({ content }) => COMMENT.test(content) === is),
  );
  const bared = comments.map((line) => ({ ...line, content: line.content.replace(/^\s*#+/, '') }));
  return [...bared, ...plain].findLast(({ content }) => delimiterOf(content));
}

/** A column of remarks has no number in it, and a data frame's index counts the rows under no name. */
function isPassedOver(title: string, k: number, rows: readonly Row[]): boolean {
  if (!title)
    return (
      k === 0 && [0, 1].some((first) => rows.every(({ cells }, row) => cells[0] === String(first + row)))
    );
  return (
    title.toLowerCase() !== 'x' &&
    rows.some(({ cells }) => cells[k]) &&
    rows.every(({ cells }) => !NUMERIC_CELL.test(cells[k] ?? ''))
  );
}

function checkDecimalMark(rows: readonly Row[], delimiter: string, fail: Fail): void {
  const rowWith = (test: (cell: string) => boolean): Row | undefined =>
    rows.find(({ cells }) => cells.some(test));
  const [comma, point] = [',', '.'].map((mark) => rowWith((cell) => cell.includes(mark) && /\d/.test(cell)));
  if (comma && point)
    fail(
      Math.max(comma.number, point.number),
      `line ${comma.number} has a decimal comma and line ${point.number} a decimal point; use one of them, and no thousands separators`,
    );
  const isPlainlyDecimal = (cell: string): boolean =>
    cell.includes(',') && !/^[-+\u2212]?[1-9]\d{0,2}(,\d{3})+$/.test(cell);
  if (comma && delimiter !== ';' && !rowWith(isPlainlyDecimal))
    fail(
      comma.number,
      `the comma in "${comma.cells.find((cell) => cell.includes(','))}" may mark decimals or thousands; write decimals with a point, and no thousands separators`,
    );
}

/**
 * Numbers under a header, which is a line with a column x. Titles above it, blank lines and lines that start with #
 * are passed over, and an empty cell is a gap.
 */
export function parseTable(text: string, name: string): Table {
  const source = replaceNoBreakSpaces(normalizeLineEndings(text));
  assertNoNulCharacter(source, name);
  const all = source.split('\n', 2 * MAX_ROWS + 1);
  const fail: Fail = (line, reason) => {
    const encodingHint = all[line - 1]?.includes(REPLACEMENT_CHARACTER)
      ? ` (${INVALID_ENCODING_MESSAGE})`
      : '';
    throw new InputError(`${name}:${line}: ${reason}${encodingHint}`, ['reference']);
  };
  const lines = all.flatMap((content, k) => (EMPTY.test(content) ? [] : [{ content, number: k + 1 }]));
  if (lines.length > MAX_ROWS || all.length > 2 * MAX_ROWS)
    fail(MAX_ROWS, `a table may have at most ${MAX_ROWS} rows`);
  const top =
    headerOf(lines) ??
    fail(
      lines[0]?.number ?? 1,
      'expected a header with a column x and a column for each field, such as "x,rho"',
    );
  const delimiter = delimiterOf(top.content)!;
  const titles = cellsOf(top.content, delimiter);
  if (titles.length > MAX_COLUMNS) fail(top.number, `a table may have at most ${MAX_COLUMNS} columns`);
  const written = lines
    .filter(({ content, number }) => number > top.number && !COMMENT.test(content))
    .map(({ content, number }) => ({ cells: cellsOf(content, delimiter), number }));
  if (written.length === 0) fail(top.number, 'there are no numbers under the header');
  const passed = titles.map((title, k) => isPassedOver(title, k, written));
  const header = titles.map((title, k) => (passed[k] ? '' : title));
  const rows = written.map(({ cells, number }) => ({
    cells: cells.map((cell, k) => (passed[k] ? '' : cell)),
    number,
  }));
  const names = header.filter(Boolean);
  const undecodableName = names.find((each) => each.includes(REPLACEMENT_CHARACTER));
  if (undecodableName) fail(top.number, `cannot read the column name "${undecodableName}"`);
  if (new Set(names.map((each) => each.toLowerCase())).size < names.length)
    fail(top.number, 'two columns have the same name');
  checkDecimalMark(rows, delimiter, fail);

  const columns = header.map((): (number | null)[] => []);
  for (const { cells, number } of rows) {
    if (cells.length <= header.findLastIndex(Boolean) || cells.some((cell, k) => cell && !header[k]))
      fail(
        number,
        `expected ${names.length} values, as in the header, and found ${cells.length}${delimiter === ',' && cells.length > header.length ? '; decimal commas need semicolons between the values' : ''}`,
      );
    header.forEach((column, k) => {
      const value = cells[k] ? readNumber(cells[k].replace(',', '.')) : null;
      columns[k].push(
        value === null || Number.isFinite(value)
          ? value!
          : fail(number, `"${cells[k].slice(0, 40)}", under ${column}, is not a number`),
      );
    });
  }
  return Object.fromEntries(header.flatMap((column, k) => (column ? [[column, columns[k]]] : [])));
}
