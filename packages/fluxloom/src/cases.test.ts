import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { caseSchema, Registry, resolveCase, writeOut } from '@fluxloom/core/host';
import { inlineFiles, readCase } from '@fluxloom/io/node';
import { claimsOf } from '@fluxloom/study';
import Ajv from 'ajv/dist/2020.js';
import { builtInPlugins, compose } from 'fluxloom';
import { expect, test } from 'vitest';

const registry = new Registry(builtInPlugins);
const fits = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }).compile(
  caseSchema(registry),
);
const PLUGINS = fileURLToPath(new URL('../../../plugins', import.meta.url));

test('every example case resolves, and fits the schema as written and as resolved', () => {
  const files = readdirSync(PLUGINS)
    .map((name) => join(PLUGINS, name, 'cases'))
    .filter(existsSync)
    .flatMap((directory) =>
      readdirSync(directory)
        .filter((name) => name.endsWith('.yaml'))
        .map((name) => join(directory, name)),
    );
  const cases = [
    ...files.map((file) => [file, readCase(file).data]),
    ...registry.inRole('problem').map(({ name }) => [name, { problem: name }]),
  ];
  for (const [source, data] of cases) {
    expect.soft(fits(data), source).toBe(true);
    expect
      .soft(fits(writeOut(registry, resolveCase(registry, inlineFiles(data, dirname(source))))), source)
      .toBe(true);
  }
});

test('the cases of the full claims resolve too', async () => {
  for (const plugin of builtInPlugins)
    for (const { name, cases } of await claimsOf(plugin, { full: true }))
      for (const data of cases) expect.soft(() => resolveCase(registry, data), name).not.toThrow();
});

test.each([
  { problem: 'sod', flux: 'hlcc' },
  { problem: 'sod', flx: 'hllc' },
  { problem: 'sod', reconstruction: { use: 'muscl', limiter: 'minmd' } },
  { problem: 'sod', reconstruction: { use: 'weno5', limiter: 'mc' } },
  { problem: 'sod', boundaries: { left: 'wal' } },
  { problem: 'sod', stop: { time: -1 } },
])('the schema refuses %j', (data) => expect(fits(data)).toBe(false));

test('a default that cannot work is laid at the door of the choice that called for it', async () => {
  await expect(compose({ problem: 'heated-cavity', coupling: 'ac' })).rejects.toThrow(
    /coupling ac takes the discretization hyperbolic, which .* "temperature".* coupling: .*simplec/,
  );
});
