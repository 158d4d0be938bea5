// The built studio in a real browser. Nothing here may depend on which of two runs is the quicker.
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { having, sandbox } from '#command';
import { chromiumPath, openStudio } from '#browser';

const SOD = { case: { problem: 'sod' }, cells: 50 };

describe.runIf(having(chromiumPath, 'Chromium (see FLUXLOOM_CHROMIUM)', 'the browser tests'))(
  'in the browser',
  () => {
    let studio;
    beforeAll(async () => void (studio = await openStudio()));
    afterAll(() => studio?.close());

    async function open(setup) {
      const page = await studio.open(setup);
      onTestFinished(() => page.close());
      const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
      return {
        page,
        press,
        lane: (label, status = 'finished') =>
          page.getByRole('row', { name: new RegExp(`^${label} .*${status}`) }).waitFor(),
        async saved(name) {
          const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
          return readFileSync(await download.path(), 'utf8');
        },
      };
    }

    test('choosing: the form offers what fits, and says why the rest does not', async () => {
      const { page, lane } = await open({
        case: { problem: 'sine-advection' },
        cells: 16,
        schemes: [{ reconstruction: 'muscl' }],
      });
      await lane('muscl');
      const hllc = page.getByRole('combobox', { name: 'flux', exact: true }).locator('option[value=hllc]');
      expect([await hllc.evaluate((option) => option.disabled), await hllc.textContent()]).toEqual([
        true,
        expect.stringMatching(/contact-wave/),
      ]);
      await page.getByRole('combobox', { name: 'reconstruction', exact: true }).selectOption('teno5');
      await lane('teno5');
      await page.getByRole('button', { name: 'options of the integrator' }).press('Enter');
      await page.getByRole('textbox', { name: 'cfl' }).fill('.25');
      await page.keyboard.press('Enter');
      await page.waitForURL(/cfl%22%3A0\.25/);
    });

    test('dragging over a figure draws a band of the dragged width', async () => {
      const { page, lane } = await open({ ...SOD, schemes: [{ reconstruction: 'muscl' }] });
      await lane('muscl');
      await page
        .locator('svg[data-axes]')
        .first()
        .hover({ position: { x: 100, y: 60 } });
      await page.mouse.down();
      const { x, y } = await page.locator('svg[data-axes]').first().boundingBox();
      await page.mouse.move(x + 180, y + 60);
      const band = await page.locator('.band').boundingBox();
      expect(Math.abs(band.x - (x + 100))).toBeLessThan(2);
      expect(Math.abs(band.width - 80)).toBeLessThan(4);
    });

    test('running: what it exports reruns on the command line to the same bits', async () => {
      const { page, lane, saved, press } = await open({
        ...SOD,
        schemes: [{ reconstruction: 'weno5', flux: 'roe' }],
      });
      await lane('weno5');
      const { write, json, read } = sandbox();
      write('case.yaml', await saved('Save the case of weno5 + roe'));
      json('run case.yaml --out out');
      expect(await saved('Save the solution of weno5 + roe')).toBe(read('out/solution.csv'));
      const svg = await saved('Save rho as SVG');
      expect(
        await page.evaluate(
          (text) =>
            new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('parsererror')?.textContent,
          svg,
        ),
      ).toBeUndefined();
      expect(svg).toContain('exact');
      await press('Command');
      const [, ...words] = (await page.getByLabel('To copy').textContent()).replaceAll("'", '').split(' ');
      json([...words, '--out', 'again']);
      expect(read('again/solution.csv')).toBe(read('out/solution.csv'));
    });

    test('a run without an end can be paused and cancelled, by keyboard', async () => {
      const { page, lane } = await open({
        case: { problem: 'taylor-green', stop: { time: 1e9 } },
        cells: 16,
        schemes: [{ coupling: 'projection' }],
      });
      await lane('projection', 'running');
      await page.getByRole('button', { name: 'Pause' }).press('Enter');
      await lane('projection', 'paused');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await lane('projection', 'cancelled');
    });

    test('comparing: differences, orders and the analysis', async () => {
      const { page, lane, press, saved } = await open({
        case: { problem: 'sine-advection' },
        cells: 16,
        schemes: [{ reconstruction: 'constant' }, { reconstruction: 'weno5' }],
      });
      await lane('weno5');
      await page.getByLabel('differences').check();
      await page.getByText('q less that of constant').waitFor();
      await page.getByLabel('x to').fill('0.5');
      await page.keyboard.press('Enter');
      await page.locator('svg[data-axes^="[[0,0,0.5,"]').first().waitFor();
      await press('Convergence');
      await page.getByLabel('resolutions').fill('20, 40');
      // Only one run is this accurate, so the clock has no say in which is the cheapest.
      await page.getByLabel('error to reach').fill('1e-4');
      await press('Measure');
      await page.getByText(/is weno5 on 40 cells/).waitFor();
      expect(await page.getByRole('row', { name: /weno5 40 / }).textContent()).toMatch(/e-5(4\.9|5\.0)/);
      const { write, json } = sandbox();
      write('study.yaml', `${await saved('Study file')}repeats: 0\n`);
      const [, error] = /weno5,40,finished,l1\.q,([^,]*)/.exec(await saved('CSV'));
      // Node and the browser may round a sine differently.
      expect(Number(error)).toBeCloseTo(json('study study.yaml --backend wasm').rows[3].error, 12);
      await press('Analysis');
      await page.getByText('Where rk4 is stable').waitFor();
    });

    test('editing: a false order is caught, and a sound scheme races', async () => {
      const { page, lane, press } = await open({ ...SOD, schemes: [{ reconstruction: 'weno5' }] });
      await press('Editor');
      const editor = page.getByLabel('Your scheme');
      await editor.fill(
        "import { definePlugin, reconstruction } from '@fluxloom/core'; export default definePlugin({ name: 'a', provides: [reconstruction({ name: 'a', summary: '', order: 2, radius: 0, kernel: () => ([c]: number[]) => c })] });",
      );
      await press('Check');
      await page.getByText(/claims order 2, and shows 1\.00/).waitFor();
      await press('Start a flux');
      await press('Race it');
      await lane('friedrichs');
    });

    test('a shared link opens as it was, and its code waits for consent', async () => {
      const first = await open({
        ...SOD,
        schemes: [{ flux: 'hll' }],
        code: 'throw new Error("the code ran");',
      });
      await first.page.getByText('This link holds code').waitFor();
      await first.page.getByRole('button', { name: 'Add a scheme' }).waitFor();
      expect(await first.page.getByRole('alert').count()).toBe(0);
      await first.press('Run this code');
      await first.page.getByRole('alert').getByText('the code ran').waitFor();

      const second = await open({ ...SOD, schemes: [{ flux: 'hll' }] });
      await second.press('Add a scheme');
      await second.lane('hll \\(2\\)');
      await second.press('Link');
      const third = await open(
        JSON.parse(
          decodeURIComponent(new URL(await second.page.getByLabel('To copy').textContent()).hash.slice(1)),
        ),
      );
      await third.lane('hll \\(2\\)');
    });

    test('errors: a dropped case names its fault, a blow-up is no result, and names stay text', async () => {
      const { page, lane } = await open({
        ...SOD,
        schemes: [{ name: '<img src=x>', integrator: { cfl: 9 } }, { name: '<b>b</b>' }, { flux: 'cb' }],
      });
      await lane('<img src=x>', 'diverged');
      await lane('cb', 'refused');
      await lane('<b>b</b>');
      expect(await page.locator('img, b:text-is("b")').count()).toBe(0);
      expect(await page.locator('.legend span').allTextContents()).toEqual(['<b>b</b>', 'exact']);
      await page.getByLabel('Open or drop').setInputFiles({
        name: 'c.yaml',
        mimeType: 'text/yaml',
        buffer: Buffer.from('problem: sod\nflux: hlcc\n'),
      });
      await page
        .getByRole('alert')
        .getByText(/Did you mean "hllc"/)
        .waitFor();
    });

    test('a dropped case asks for its mesh and its table, and runs with them', async () => {
      const { page } = await open({ ...SOD, schemes: [{ flux: 'hll' }] });
      const drop = (name, text) =>
        page
          .getByLabel('Open or drop')
          .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
      await drop(
        'c.yaml',
        'equations: advection\nmesh: { use: file, path: a/m.su2 }\ninitial: { q: 1 }\nstop: { steps: 2 }\nreference: r.csv\n',
      );
      await page.getByRole('alert').getByText('needs r.csv').waitFor();
      await drop('r.csv', 'x,y,q\n0.5,0.2,1.25\n');
      await page.getByRole('alert').getByText('needs a/m.su2').waitFor();
      await drop('m.su2', 'NDIME= 2\nNELEM= 2\n5 0 1 2\n5 0 2 3\nNPOIN= 4\n0 0\n1 0\n1 1\n0 1\nNMARK= 0\n');
      await page.getByRole('row', { name: /finished .* 2\.500e-1/ }).waitFor();
    });

    test("the gallery runs a paper's experiment, and judges it", async () => {
      const { page, press } = await open({ ...SOD, schemes: [{}] });
      await press('Gallery');
      const paper = page.getByRole('region', { name: 'eno-projection' });
      await paper.getByRole('button', { name: /^All \d+ claims/ }).click();
      expect(await page.getByText('Run its experiment').count()).toBeGreaterThanOrEqual(24);
      await paper
        .getByRole('row', { name: / 0\.00091 / })
        .getByRole('button')
        .click();
      await page
        .getByRole('region', { name: "The paper's values" })
        .getByRole('row', { name: / 0\.00091 \S+e-4 ✓/ })
        .waitFor();
    });

    test('the server gives the app, and nothing else', async () => {
      const { hostname, port } = new URL(studio.url);
      const statusOf = (path, headers) =>
        new Promise((resolve) =>
          get({ hostname, port, path, headers }, (response) => resolve(response.resume().statusCode)),
        );
      expect(hostname).toBe('127.0.0.1');
      expect(
        await Promise.all([
          statusOf('/page.js'),
          statusOf('/../package.json'),
          statusOf('/', { host: 'other.invalid' }),
        ]),
      ).toEqual([200, 404, 404]);
    });
  },
);
