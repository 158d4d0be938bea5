import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { parseCase } from './case-file.js';
import { decodeText } from './text.js';

const readCase = (text) => parseCase(decodeText(Buffer.from(text)), 'c.yaml');
const LONG_LIST = `[${Array(1000).fill('0.5').join(', ')}]`;

test.each([
  ['// in a block scalar', 'name: |\n  a\n  // b\n'],
  ['// in a folded scalar', 'name: >-\n  // a\n  b\n'],
  ['// in a quoted scalar', 'name: "a\n  // b"\nother: \'c\n  // d\'\n'],
  ['a fence in a quoted scalar', '{ name: "a\n```\nb" }\n'],
  ['typographic characters', 'a: "1\u00a0\u2212\u202f2"\nb: |\n  \u00a01 \u2212 2\nc: 10\u00a0m \u2212 x\n'],
  ['a long list in a quoted scalar', `name: "x: ${LONG_LIST}"\nx: ${LONG_LIST}\n`],
  [
    'a long list in a block scalar',
    `name: |\n  x: ${LONG_LIST.replaceAll(', ', ',\n  ')}\nx: ${LONG_LIST}\n`,
  ],
  ['a private-use character', `name: \ue0000\nx: ${LONG_LIST}\n`],
])('valid YAML is read unchanged: %s', (_, text) => expect(readCase(text).data).toEqual(parse(text)));

test('a file indented with tabs keeps the tabs in the content of a block scalar', () => {
  const { data, locate } = readCase(
    '// title\na:\n\tb: |\n\t\tfirst\n\t\t\t// second\n\tc: "x\n\t\t// y"\n\td: 1\n',
  );
  expect(data).toEqual({ a: { b: 'first\n\t// second\n', c: 'x // y', d: 1 } });
  expect(locate(['a', 'd'])).toMatch(/^c\.yaml:8:/);
});

test('a // comment may contain YAML syntax, and a fence may end a block scalar', () =>
  expect(readCase('```yaml\n// note: "open [\na: x\n  // it\'s: |\nb: |\n  y\n```\n').data).toEqual({
    a: 'x',
    b: 'y\n',
  }));

test('long lists are extracted from JSON that is indented with tabs', () => {
  const data = { reference: { x: Array(60_000).fill(0.5) }, flux: 'hll' };
  expect(readCase(JSON.stringify(data, undefined, '\t')).data).toEqual(data);
});

test('no quoted or block scalar changes, whatever it contains', async () => {
  const fragment = fc.constantFrom(
    '\n',
    '\n',
    ' ',
    '\t',
    '//',
    '```',
    '\u00a0',
    '\u2212',
    '#',
    ': ',
    'a',
    '"',
    "'",
    '|',
    LONG_LIST,
  );
  const content = fc.array(fragment, { maxLength: 8 }).map((fragments) => fragments.join(''));
  const style = fc.constantFrom('QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED');
  await fc.assert(
    fc.property(content, content, style, (first, second, defaultStringType) => {
      const options = { defaultStringType, defaultKeyType: 'PLAIN', doubleQuotedMinMultiLineLength: 1 };
      const text = stringify({ a: `x${first}`, b: { c: [`x${second}`] } }, options);
      expect(readCase(`// title\n${text}`).data).toEqual(parse(text));
    }),
    { numRuns: 300 },
  );
});
