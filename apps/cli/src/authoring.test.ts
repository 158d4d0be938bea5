import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesIn, sandbox } from '#command';

const plugin = (
  name,
  body,
  more = '',
) => `import { definePlugin, flux, reconstruction, roles } from '@fluxloom/core';
export default definePlugin({ name: '${name}', ${more} provides: [${body}] });`;
const scheme = (name, order = 2) =>
  `reconstruction({ name: '${name}', summary: '', order: ${order}, radius: 1, kernel: () => ([l, c, r]) => c + (r - l) / 4 })`;

test.each(['reconstruction', 'flux', 'integrator', 'coupling', 'mesh', 'equations'])(
  'a new %s passes check, and runs as its README says',
  (role) => {
    const { directory, json, fluxloom } = sandbox();
    const { next } = json(`new mine --role ${role}`);
    const inside = { cwd: join(directory, 'mine') };
    expect(json('check .', inside).checks.length).toBeGreaterThan(3);
    expect(json(next[2].replace('fluxloom ', ''), inside).runs[0].composition[role].use).toBe('mine');
    expect(fluxloom(`new mine --role ${role}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not empty/),
    });
  },
);

test("the guide's examples pass check, and their claims hold", () => {
  const { write, json } = sandbox();
  const [schemes, claimed, config] = examplesIn('docs/plugins.md', 'ts').filter((text) =>
    /^\/\/ [\w.-]+\.ts\n/.test(text),
  );
  for (const text of [schemes, claimed, config]) write(/[\w.-]+\.ts/.exec(text)[0], text);
  expect(json('check my-schemes').passed).toBe(true);
  expect(json('verify my-paper').claims.map(({ passed }) => passed)).toEqual([true]);
  expect(json('analyze fromm ssp-rk2').reconstructions[0].largestCfl['ssp-rk2']).toBeCloseTo(1, 2);
});

test("the manual's components for the roles of built-in plugins work from a lone file", () => {
  const { write, json } = sandbox();
  write('parts.ts', examplesIn('docs/plugins.md', 'ts').at(-1));
  expect(json('check parts.ts').passed).toBe(true);
  const cavity = 'run cavity --plugin parts.ts --set mesh.cells=12 --set coupling=coupled';
  const [hybrid, central] = ['hybrid', 'none'].map((name) => json(`${cavity} --set upwinding=${name}`));
  // False diffusion weakens the vortex.
  expect(hybrid.metrics['max.v']).toBeLessThan(central.metrics['max.v']);

  const [dense] = examplesIn('docs/adaptivity.md', 'ts');
  write('dense.ts', `${dense}\nexport default { name: 'dense', provides: [dense] };`);
  const line =
    'run sod --plugin dense.ts --set mesh.cells=32 --set adaptivity=quadtree --set indicator=dense';
  expect(json(`${line} --set reconstruction=muscl`).cells).toBeGreaterThan(32);
});

test('a failed check and a missed claim end with status 1', () => {
  const { write, fluxloom } = sandbox();
  const claim = `claims: [{ name: 'c', source: 's', cases: [], metric: () => 2, expected: 1, tolerance: { absolute: 0.5 }, effort: 'quick' }],`;
  write('a.ts', plugin('a', scheme('a', 3), claim));
  expect(fluxloom('check a.ts')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/claims order 3.*\n.*smallest input/),
  });
  const { status, stdout } = fluxloom('verify a.ts --json');
  expect([status, JSON.parse(stdout).claims[0]]).toMatchObject([
    1,
    { plugin: 'a', name: 'c', expected: 1, measured: 2, tolerance: 0.5, passed: false },
  ]);
});

test('plugins load by package name and from the configuration, unless told not to', () => {
  const { write, json, fluxloom } = sandbox();
  write('node_modules/b/package.json', '{ "name": "b", "type": "module", "exports": "./main.js" }');
  write('node_modules/b/main.js', plugin('b', scheme('b')));
  write('a.ts', plugin('a', scheme('a')));
  expect(json('explain b --plugin b').components).toHaveLength(1);
  write('fluxloom.config.ts', "import a from './a.js';\nexport default { plugins: [a, 'b'] };");
  expect(json('compare sod --vary reconstruction=a,b --cells 20 --plugin a.ts').runs).toHaveLength(2);
  expect(fluxloom('explain a --no-config').status).toBe(2);
});

test.each([
  [plugin('a', scheme('a'), 'api: 99,'), /written for version 99 of the plugin API/],
  [plugin('a', scheme('weno5')), /reconstructions and a both provide the reconstruction "weno5"/],
  [plugin('fluxes', scheme('a')), /two different plugins are called fluxes/],
  [
    plugin('a', scheme('a').replace('order', 'needs: { oracle: [] }, order')),
    /a needs the role oracle, which no plugin defines/,
  ],
  [
    plugin(
      'a',
      `\nreconstruction({ name: 'a', summary: '', order: 1, radius: 0,\nkernel: () => ([c]: number[]) => {\nlet x: number = c;\nwhile (x > 1) x /= 2;\nreturn x; } })`,
    ),
    /a\.ts:6: the reconstruction "a" cannot be fused: .*while \(x > 1\) x \/= 2;/,
  ],
])('a plugin that cannot work is refused, with the cause: %#', (text, message) => {
  const { write, fluxloom } = sandbox();
  write('a.ts', text);
  expect(fluxloom('run sod --plugin a.ts --set reconstruction=a')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
