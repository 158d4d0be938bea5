import { describe, expect, test } from 'vitest';
import { hasNative, solve } from '#testing';
import { compose as composeInBrowser } from './index.js';

const stop = { steps: 25 };
const CASES = {
  'weno5 and hllc in 2D': { problem: 'four-quadrants', mesh: { cells: [37, 41] }, stop },
  'characteristic teno5 and roe, with moving boundary values': {
    problem: 'double-mach',
    mesh: { cells: [61, 19] },
    discretization: { variables: 'characteristic' },
    reconstruction: 'teno5',
    flux: 'roe',
    stop,
  },
  'eno on a stretched 3D mesh': {
    problem: 'sod',
    mesh: { cells: [13, 5, 15], stretch: 2 },
    initial: { w: 'sin(7 * y)' },
    reconstruction: 'eno',
    flux: 'hll',
    stop,
  },
  'finite differences on a long line': {
    problem: 'shu-osher',
    mesh: { cells: [2501] },
    discretization: 'finite-difference',
    reconstruction: 'weno7',
    stop,
  },
  'the exact flux': { problem: 'dam-break', flux: 'exact', reconstruction: 'muscl', stop },
  projection: { problem: 'cavity', mesh: { cells: [30, 35] }, reconstruction: 'weno-z', stop },
};

describe.each(Object.entries(CASES))('%s', (_, data) => {
  test.for([
    ['wasm', 1],
    ['native', 1],
    ['js', 2],
    ['wasm', 3],
    ['native', 2],
  ])('gives the same bits on %s with %i threads', async ([backend, threads], { skip }) => {
    skip(backend === 'native' && !hasNative, 'there is no C compiler');
    const [plain, other] = [await solve(data, { backend: 'js' }), await solve(data, { backend, threads })];
    expect(other.summary).toMatchObject({
      backend,
      threads: data.flux === 'exact' ? 1 : threads,
      time: plain.summary.time,
    });
    expect(other.fields).toEqual(plain.fields);
    expect(other.metrics).toEqual(plain.metrics);
  });
});

test('auto compiles native code only for a run that is long enough to pay for it', async () => {
  expect((await solve({ problem: 'sod' })).summary.backend).toBe('wasm');
  expect((await solve({ problem: 'sod', mesh: { cells: [2000] } })).summary.backend).toBe(
    hasNative ? 'native' : 'wasm',
  );
});

test('the browser entry runs WebAssembly on one thread, and refuses native code', async () => {
  const { summary } = await (await composeInBrowser({ problem: 'sod' }, { threads: 2 })).run();
  expect(summary).toMatchObject({ status: 'finished', backend: 'wasm', threads: 1 });
  await expect(composeInBrowser({ problem: 'sod' }, { backend: 'native' })).rejects.toThrow(/needs Node/);
});
