import { parseExpression } from '@fluxloom/core';
import { Registry, resolveCase, writeOut } from '@fluxloom/core/host';
import * as fc from 'fast-check';
import { builtInPlugins } from 'fluxloom';
import { expect, test } from 'vitest';
import { formatCase, parseCase, parseValue } from './case-file.js';
import { parseTable } from './table.js';
import { decodeText } from './text.js';

const registry = new Registry(builtInPlugins);
const CASE = `problem: sod
mesh:
  cells: [40]
  stretch: 1.5
reconstruction: { use: muscl, limiter: van-leer }
initial: { rho: "1 + 0.001 * sin(pi * x)", p: 1 }
stop:
  time: 0.001
`;
const TABLE = 'x,rho,u\n0.25,1.5,\n0.5,0.001,-2\n';
const resolved = (bytes) =>
  writeOut(registry, resolveCase(registry, parseCase(decodeText(bytes), 'c.yaml').data));
const table = (bytes) => parseTable(decodeText(bytes), 't.csv');

const SAVED = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'an old code page': (text) => Buffer.from(`# M\xfcller\n${text}`, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a final Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
  'no-break spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0').replaceAll(',', ',\u202f')),
  'typographic minus signs': (text) =>
    Buffer.from(
      text
        .replaceAll('0.001', '1e-3')
        .replace(/-(?=\d)/g, '\u2212')
        .replace('1 + ', '1 \u2212 \u2212'),
    ),
  'blank lines': (text) => Buffer.from(`\n${text.replaceAll('\n', '\n \n')}`),
  "Markdown's fence": (text) => Buffer.from(`\`\`\`text\n${text}\`\`\`\n`),
  '1e-3': (text) => Buffer.from(text.replaceAll('0.001', '1e-3')),
  '1.0D-3': (text) => Buffer.from(text.replaceAll('0.001', '1.0D-3')),
};

test.each([
  ...Object.entries(SAVED),
  ['tabs', (text) => Buffer.from(text.replace(/^ {2}/gm, '\t'))],
  ['no spaces in braces', (text) => Buffer.from(text.replace('use: muscl, limiter: ', 'use:muscl,limiter:'))],
  ['a comment as in JavaScript', (text) => Buffer.from(`// A tube\n${text}`)],
  ['capitals', (text) => Buffer.from(text.toUpperCase())],
])('a case with %s', (_, save) => {
  const [{ initial, ...messy }, { initial: __, ...clean }] = [
    resolved(save(CASE)),
    resolved(Buffer.from(CASE)),
  ];
  expect(messy).toEqual(clean);
  const [, rho] = Object.entries(initial).findLast(([name]) => name.toLowerCase() === 'rho');
  expect(parseExpression(rho)(0.5, 0, 0, 0)).toBe(1.001);
});

test.each([
  ...Object.entries(SAVED),
  ['tabs', (text) => Buffer.from(text.replaceAll(',', '\t'))],
  [
    'semicolons and decimal commas',
    (text) => Buffer.from(`sep=;\n${text.replaceAll(',', ';').replaceAll('.', ',')}`),
  ],
  ['titles and empty rows', (text) => Buffer.from(`Density against x, run 7,,\n2024\n,,\n${text},,\n`)],
  ["NumPy's header", (text) => Buffer.from(`# rho against x\n# ${text}`)],
  [
    "a data frame's index",
    (text) => Buffer.from(text.replace(/^/, ',').replace('\n0.25', '\n0,0.25').replace('\n0.5', '\n1,0.5')),
  ],
  ['a column of remarks', (text) => Buffer.from(text.replaceAll('\n', ',checked\n'))],
  [
    'quotes and a spare column',
    (text) => Buffer.from(text.replace(/[^,\n]+/g, '"$&"').replaceAll('\n', ',\n')),
  ],
])('a table with %s', (_, save) =>
  expect(table(save(TABLE))).toEqual({ x: [0.25, 0.5], rho: [1.5, 0.001], u: [null, -2] }),
);

test.each([
  ['x;rho\n0,5;1.234\n', /t\.csv:2: .*decimal comma/],
  ['x,rho\n0,5,1,2\n', /t\.csv:2: .*decimal commas need semicolons/],
  ['x,rho\n0.5,1\nTotal,1\n', /t\.csv:3: "Total", under x/],
  ['x,rho\n0.5,1\n#N/A,2\n', /t\.csv:3: "#N\/A", under x/],
  ['x,p\n1,"101,325"\n', /t\.csv:2: .*decimals or thousands/],
  ['0.5,1\n', /expected a header/],
])('a table that is in doubt is refused: %j', (text, message) =>
  expect(() => parseTable(text, 't.csv')).toThrow(message),
);

test.each([
  ['stop: { time: 0,2 }', /c\.yaml:2:17: "2" has no value; write decimals with a point/],
  ['initial: { rho: max(1, x) }', /"x\)" has no value; .*quotes/],
  ['stop: { time: 1, time:2 }', /the key time is given twice/],
  ['A shock tube\nflux: hll', /c\.yaml:2:1: .*a title or a remark must start with #/],
  ['flux:hll', /c\.yaml:2:1: .*a space after the colon/],
  ['mesh:\n  lower: 0\n\tupper: 1', /c\.yaml:4:1: .*with tabs and others with spaces/],
  ['---\nflux: hll', /a file holds one case/],
])('a case that is in doubt is refused: %j', (text, message) =>
  expect(() => parseCase(`problem: sod\n${text}\n`, 'c.yaml')).toThrow(message),
);

const encodeWindows1252 = (text) => Buffer.from(text, 'latin1');

test('Windows-1252 is accepted wherever its letters are not data', () => {
  const caseText = `// Gr\xf6\xdfe\n${CASE.replace('sod', 'sod # 20 \xb0C')}`;
  expect(resolved(encodeWindows1252(caseText))).toEqual(resolved(Buffer.from(CASE)));
  expect(table(encodeWindows1252('K\xfchler\nx,rho,Pr\xfcfung\n1,2,\xfcberpr\xfcft\n'))).toEqual({
    x: [1],
    rho: [2],
  });
});

test.each([
  [
    'a plain scalar',
    resolved,
    encodeWindows1252('problem: sod\nname: K\xfchler\n'),
    /c\.yaml:2: .*not valid UTF-8/,
  ],
  [
    'a quoted scalar',
    resolved,
    encodeWindows1252('problem: sod\nname: "a\n  # K\xfchler"\n'),
    /c\.yaml:3: .*not valid UTF-8/,
  ],
  [
    'a block scalar',
    resolved,
    encodeWindows1252('problem: sod\nname: |\n  a\n  // K\xfchler\n'),
    /c\.yaml:4: .*not valid UTF-8/,
  ],
  ['a column name', table, encodeWindows1252('\nx,\xb5\n1,2\n'), /t\.csv:2: .*not valid UTF-8/],
  [
    'every number of a column',
    table,
    encodeWindows1252('x,u\n1,\x962\n2,\xa03\n'),
    /t\.csv:2: .*not valid UTF-8/,
  ],
  [
    'a case in UTF-16 with no mark',
    resolved,
    Buffer.from(CASE, 'utf16le'),
    /c\.yaml:1: .*UTF-16 without a byte-order mark/,
  ],
  [
    'a table in UTF-16 with no mark',
    table,
    Buffer.from(TABLE, 'utf16le').swap16(),
    /t\.csv:1: .*UTF-16 without a byte-order mark/,
  ],
])('undecodable bytes are rejected with their line: %s', (_, read, bytes, message) =>
  expect(() => read(bytes)).toThrow(message),
);

test('decodeText leaves line endings and typographic characters to the parsers', () => {
  const text = 'a\r\n\u00a0\u22121\r\x1a';
  expect(decodeText(Buffer.from(text))).toBe(text);
});

test('a value on the command line is read as in a file', () => {
  expect(parseValue('{use:rk4,cfl:0.3,dt: null}', '--set')).toEqual({ use: 'rk4', cfl: 0.3, dt: null });
  expect(() => parseValue('{time: 0,2}', '--set')).toThrow(/write decimals with a point/);
});

test('a case holds a table of the largest size, in YAML or in JSON, and still knows its lines', () => {
  const x = Array.from({ length: 200_000 }, (_, k) => (k % 1000 === 1 ? null : k * 1e-9));
  const data = { reference: { x, rho: x.slice(0, 1000) }, flux: 'hll' };
  for (const text of [formatCase(data), JSON.stringify(data), JSON.stringify(data, undefined, 1)]) {
    const file = parseCase(text, 'c');
    expect(JSON.stringify(file.data) === JSON.stringify(data)).toBe(true);
    expect(file.locate(['flux'])).toMatch(
      `c:${text.split('\n').findIndex((line) => line.includes('flux')) + 1}:`,
    );
  }
});

const mutants = (text) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(text.length), fc.nat(3), fc.string({ maxLength: 3 })), { maxLength: 3 }),
      fc.nat(2 * text.length),
    )
    .map(([edits, end]) =>
      edits
        .reduce((so, [at, cut, added]) => so.slice(0, at) + added + so.slice(at + cut), text)
        .slice(0, end),
    );

test.each([
  ['cases', CASE, (text) => resolved(Buffer.from(text))],
  [
    'tables',
    TABLE,
    (text) =>
      Object.values(table(Buffer.from(text)))
        .flat()
        .forEach((value) => expect(value === null || Number.isFinite(value)).toBe(true)),
  ],
  [
    'expressions',
    'x < 0.5 && !(y >= 1) ? -2^x : max(1e-3, sin(pi * t))',
    (text) => expect(parseExpression(text)(1, 2, 3, 4)).toBeTypeOf('number'),
  ],
])('mutated and truncated %s end in a result or a clear error', (_, sample, read) =>
  fc.assert(
    fc.property(mutants(sample), (text) => {
      try {
        read(text);
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
    }),
    { numRuns: 600 },
  ),
);
