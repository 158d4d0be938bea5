// What `formatCase` writes, as YAML 1.2, YAML 1.1 and PyYAML read it.
import { spawnSync } from 'node:child_process';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { having } from '#command';
import { formatCase, parseCase } from './case-file.js';
import { decodeText } from './text.js';

const PYTHON = '/usr/bin/python3';
const NUMBERS = [1e-7, -1e-7, 1e21, 1.5e300, 5e-324, 1e20, 0.1, -0, 0, 12, -3];
// prettier-ignore
const STRINGS = [
  'y', 'n', 'Y', 'yes', 'No', 'on', 'OFF', 'true', '~', 'null', '', '=', '<<', '1_000', '0b11', '012', '0o17', '0x1F',
  '1:30', '1:30.5', '1e3', '1.0D-3', '\u22121', '.5', '._', '+.inf', '.NaN', '2024-01-02', '2024-01-02 03:04:05.',
  '2024-1-2t3:04:05 +45', 'a?b', '?a', ':a', 'x < 1 ? 2 : 3', '//server/share', 'a\tb', 'a\n// b\n', 'a:\u00a0b',
  '\u00a0', 'a\u0085b', 'a\u2028b', 'a\u2029b', '\x7f', '\x00', '\ufeff', '\ufffd', '\uffff', 'Kühler', '𝜌', '```', '---',
];
const randomStrings = await fc.sample(
  fc.string({ unit: fc.constantFrom(...'01789_.:-+eExob ?#,=<~yn\'"\\%/'), maxLength: 5 }),
  {
    numRuns: 1000,
    seed: 1,
  },
);
const DOCUMENTS = [
  {
    flow: NUMBERS,
    long: Array(200)
      .fill([...NUMBERS, null])
      .flat(),
    ...NUMBERS,
  },
  ...[...STRINGS, ...randomStrings].map((text) => ({
    block: text,
    flow: [text],
    pair: { [text]: text },
    [text]: 1,
  })),
];
const writeDocument = (data) => formatCase(data, 'Needs --plugin a\u2028b');

test.each([
  ['the case parser', (text) => parseCase(decodeText(Buffer.from(text)), 'c.yaml').data],
  ['YAML 1.1', (text) => parse(text, { version: '1.1' })],
])('%s reads every scalar back', (_, read) => {
  for (const data of DOCUMENTS) expect(read(writeDocument(data))).toEqual(data);
});

const hasPyYaml = spawnSync(PYTHON, ['-c', 'import yaml']).status === 0;

test.runIf(having(hasPyYaml, 'python3-yaml', 'the test of PyYAML'))('PyYAML reads every scalar back', () => {
  const script =
    'import json, sys, yaml; json.dump([yaml.safe_load(text) for text in json.load(sys.stdin.buffer)], sys.stdout)';
  const { stdout, stderr, status } = spawnSync(PYTHON, ['-c', script], {
    input: JSON.stringify(DOCUMENTS.map(writeDocument)),
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual(DOCUMENTS);
});

test('unambiguous strings stay plain', () =>
  expect(formatCase({ flux: 'hllc-lm', initial: { rho: '1 + x', p: 1e-7 }, name: 'Kühler' })).toBe(
    'flux: hllc-lm\ninitial: {rho: 1 + x, p: 1.0e-7}\nname: Kühler\n',
  ));
