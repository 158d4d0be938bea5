// What users have stored must keep opening. A sample is never rewritten: a new format adds new ones.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readStudy } from '@fluxloom/study';
import * as fc from 'fast-check';
import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { sandbox } from '#command';
import { largestDifference, solve } from '#testing';
import { readCheckpoint } from './node/checkpoint.js';
import { readCase } from './node/read.js';
import { parseTable } from './table.js';

const SAMPLES = fileURLToPath(new URL('../samples', import.meta.url));
const sample = (name) => join(SAMPLES, name);

test.each(readdirSync(SAMPLES).filter((name) => name.endsWith('.bin')))(
  '%s resumes to the answer of an unbroken run',
  async (name) => {
    const checkpoint = readCheckpoint(sample(name));
    const data = { ...checkpoint.case, stop: { time: checkpoint.case.stop.time } };
    const solver = await compose(data);
    solver.restore(checkpoint.snapshot);
    expect(solver.sample().time).toBeGreaterThan(0);
    const [resumed, whole] = [await solver.run(), await solve(data)];
    expect(largestDifference(resumed.solution.fields.u, whole.fields.u)).toBeLessThan(1e-9);
  },
);

test('a stored case runs, takes its stored solution as a reference, and gives the keys of its stored summary', async () => {
  const reference = parseTable(readFileSync(sample('solution-1.csv'), 'utf8'), 'solution-1.csv');
  const { summary } = await solve({ ...readCase(sample('case-1.yaml')).data, reference });
  const { format, cells, composition, status } = JSON.parse(readFileSync(sample('summary-1.json'), 'utf8'));
  expect(summary).toMatchObject({ format, cells, composition, status });
  expect(summary.metrics).toHaveProperty(['reference.l1.rho']);
});

test('a stored study reads', () =>
  expect(readStudy(readCase(sample('study-1.yaml')).data).cells).toEqual([20, 40]));

test('a checkpoint that is changed or cut anywhere is found out', async () => {
  const [{ directory, write }, bytes] = [sandbox(), readFileSync(sample('checkpoint-1-explicit.bin'))];
  await fc.assert(
    fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, change) => {
      write(
        'c.bin',
        change === 0 || change > 200 ? bytes.subarray(0, at) : bytes.with(at, bytes[at] ^ change),
      );
      expect(readCheckpoint(join(directory, 'c.bin'))).toBeUndefined();
    }),
  );
});
