// Every mesh generator must give the same nodes and cells in the browser as in Node, bit for bit.
import { join } from 'node:path';
import { builtInPlugins } from 'fluxloom';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumPath } from '#browser';
import { having } from '#command';

const BROWSER_BUNDLE_DIRECTORY = join(import.meta.dirname, '../../../release/browser');
const MESHES = [
  { use: 'cylinder-channel', cells: 40, layers: 2 },
  { use: 'cylinder-channel', cells: 64, shape: 'triangle' },
  { use: 'cylinder', cells: 30, layers: 5, shape: 'mixed' },
  { use: 'ellipse', cells: 90, layers: 2, cylinder: { centre: [-3, 0.2], diameter: 0.5 } },
  { use: 'airfoil', cells: 70, naca: '4412', incidence: 7, layers: 3 },
  { use: 'cascade', cells: 50, stagger: 41 },
  { use: 'wedge', cells: [9, 6], angle: 23 },
  { use: 'flat-plate', cells: [20, 12], stretch: [7, 33] },
  { use: 'cartesian', cells: [30, 30], stretch: [3, 11], cluster: ['middle', 'ends'] },
  { use: 'box', cells: [9, 9], stretch: 5, diagonals: 'random', jitter: 0.2 },
  { use: 'blocked', cells: [20, 20], stretch: 2, solid: { hill: 'y < 0.3 * sin(pi * x)' } },
  { use: 'mapped', cells: [9, 40], map: ['exp(x) * cos(5 * y)', 'exp(x) * sin(5 * y)'] },
];

/** Its source text also runs in the page, so it uses only its arguments. */
function serializeMesh(plugins, { use, ...options }) {
  const component = plugins
    .flatMap(({ provides }) => provides)
    .find(({ role, name }) => role === 'mesh' && name === use);
  const machine = { checkRoom() {}, ranks: { size: 1 } };
  const mesh = component.create({ options: component.options.parse(options), machine });
  return JSON.stringify([
    Array.from({ length: mesh.nodeCount }, (_, node) => mesh.node(node)),
    Array.from({ length: mesh.cellCount }, (_, cell) => mesh.outline(cell).nodes),
  ]);
}

test('the list covers every generator', () => {
  const generators = builtInPlugins
    .flatMap(({ provides }) => provides)
    .filter(({ role, name }) => role === 'mesh' && name !== 'file');
  expect(new Set(MESHES.map(({ use }) => use))).toEqual(new Set(generators.map(({ name }) => name)));
});

test.runIf(having(chromiumPath, 'Chromium (see FLUXLOOM_CHROMIUM)', 'the browser tests'))(
  'generated meshes are identical in Node and in Chromium',
  async () => {
    const browser = await chromium.launch({
      executablePath: chromiumPath,
      args: ['--disable-gpu'],
      timeout: 0,
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    // Requests are answered from the built files, and never reach the network.
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname === '/'
          ? { contentType: 'text/html', body: '' }
          : { path: join(BROWSER_BUNDLE_DIRECTORY, pathname) },
      );
    });
    await page.goto('http://localhost/');
    const serialized = await page.evaluate(
      `import('/index.js').then(({ builtInPlugins }) => ${JSON.stringify(MESHES)}.map((mesh) => (${serializeMesh})(builtInPlugins, mesh)))`,
    );
    expect(MESHES.filter((mesh, index) => serializeMesh(builtInPlugins, mesh) !== serialized[index])).toEqual(
      [],
    );
  },
);
