import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from '#command';
import { root } from '../sources.js';

/** Copies the bundled command, lets `damage` change its bytecode file, and runs a case with it. */
function runCopy(damage) {
  const { directory, write } = sandbox();
  for (const name of ['package.json', 'lib/main.js', 'lib/command.cjs', 'lib/command.bytecode'])
    cpSync(join(root, 'release', name), join(directory, name));
  damage(join(directory, 'lib/command.bytecode'));
  write(
    'launch.js',
    `import { main, script } from './lib/main.js';
console.error(script.cachedDataRejected === false ? 'bytecode used' : 'bytecode unused');
process.exitCode = await main(process.argv);`,
  );
  const args = 'launch.js run sod --set mesh.cells=[20] --backend js --json'.split(' ');
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: directory, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return { metrics: JSON.parse(stdout).metrics, isBytecodeUsed: stderr.includes('bytecode used') };
}

const rewrite = (change) => (path) => writeFileSync(path, change(readFileSync(path)));

test.each([
  ['empty', rewrite(() => '')],
  ['truncated', rewrite((bytes) => bytes.subarray(0, bytes.length >> 1))],
  ['bit-flipped', rewrite((bytes) => bytes.map((byte, index) => (index % 997 === 996 ? byte ^ 0x55 : byte)))],
  ['unreadable', (path) => (rmSync(path), mkdirSync(path))],
])('the command compiles from source if its bytecode is %s', (_title, damage) => {
  const intact = runCopy(() => {});
  expect(intact.isBytecodeUsed).toBe(true);
  expect(runCopy(damage)).toEqual({ metrics: intact.metrics, isBytecodeUsed: false });
});
