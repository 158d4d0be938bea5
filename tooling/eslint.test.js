import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

// With CI set, the parser would otherwise take types from the files on disk instead of the linted text.
const eslint = new ESLint({
  overrideConfig: { languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } } },
});

test.each([
  ['packages/core/src/a.ts', '@fluxloom/plugin-fluxes', false],
  ['packages/core/src/a.ts', '../../../plugins/fluxes/src/index.js', false],
  ['packages/kernel/src/a.ts', '@fluxloom/core', false],
  ['plugins/fluxes/src/a.ts', 'fluxloom', false],
  ['plugins/fluxes/src/a.ts', '@fluxloom/core/host', false],
  ['plugins/fluxes/src/a.ts', '@fluxloom/io', false],
  ['packages/io/src/a.ts', 'node:fs', false],
  ['packages/io/src/node/a.ts', 'node:fs', true],
  ['plugins/fluxes/src/a.ts', '@fluxloom/core', true],
  ['apps/cli/src/a.ts', 'fluxloom', true],
])('%s importing %s is allowed: %s', async (filePath, source, allowed) => {
  const [{ messages }] = await eslint.lintText(`import '${source}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-imports']);
});

test.each([
  [
    'plugins/fluxes/src/fluxes.test.ts',
    "import * as fc from 'fast-check';",
    'fc.assert(fc.property(fc.nat(), () => false))',
  ],
  ['plugins/fluxes/src/fluxes.test.ts', "import { solve } from '#testing';", 'solve({})'],
  ['plugins/fluxes/src/fluxes.test.ts', "import { compose } from 'fluxloom';", 'compose({})'],
  [
    'tooling/eslint.test.js',
    "import { expect } from 'vitest';",
    'expect(Promise.resolve()).rejects.toThrow()',
  ],
])('%s must await a promise: %s', async (filePath, imports, call) => {
  const getRuleIds = async (statement) => {
    const [{ messages }] = await eslint.lintText(`${imports}\n${statement};\n`, { filePath });
    return messages.map(({ ruleId }) => ruleId);
  };
  expect(await getRuleIds(call)).toEqual(['@typescript-eslint/no-floating-promises']);
  expect(await getRuleIds(`await ${call}`)).toEqual([]);
});
