import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sandbox } from '#command';
import { describeEnd, tasksOf } from './client.js';

/** Puts on PATH an squeue that prints one job, in the columns and widths that --Format requests. */
function mockSqueue(job) {
  const { directory, write } = sandbox();
  write(
    'squeue',
    `#!${process.execPath}
const job = ${JSON.stringify(job)};
const columns = process.argv.at(-1).replace('--Format=', '').split(',').map((column) => column.split(':'));
console.log(columns.map(([name, width]) => job[name].padEnd(width)).join(''));`,
  );
  chmodSync(join(directory, 'squeue'), 0o755);
  vi.stubEnv('PATH', directory);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test.each([
  ['7:0', 'status 7'],
  ['0:11', 'signal 11'],
  ['137:0', 'status 137'],
  [String(7 << 8), 'status 7'],
  ['11', 'signal 11'],
  [String(0x80 | 11), 'signal 11'],
])('exit_code %s is reported as %s', (exitCode, expected) => {
  mockSqueue({ Name: 'array', State: 'FAILED', ArrayTaskID: '3', exit_code: exitCode });
  expect(tasksOf(['array']).map(describeEnd)).toEqual([`its job ended as FAILED, with ${expected}`]);
});

test('a job with a blank exit_code is listed', () => {
  mockSqueue({ Name: 'array', State: 'NODE_FAIL', ArrayTaskID: '3', exit_code: '' });
  expect(tasksOf(['array'])).toMatchObject([{ array: 'array', index: 3, state: 'NODE_FAIL' }]);
});
