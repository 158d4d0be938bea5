// Lets a test hold a running command at a known point, with no dependence on timing.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { BIN } from './command.js';

/** A plugin whose metric `gate` blocks a process that has GATE set, until the file `open` exists. */
export const GATE_PLUGIN = `import { existsSync, writeFileSync } from 'node:fs';
import { definePlugin, metric } from '@fluxloom/core';
function waitAtGate() {
  if (process.env.GATE) writeFileSync('waiting', '');
  while (process.env.GATE && !existsSync('open')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  return 0;
}
export default definePlugin({ name: 'gate', provides: [metric({ name: 'gate', summary: '', create: () => waitAtGate })] });
`;

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunningCommand {
  readonly child: ChildProcess;
  readonly outcome: Promise<Outcome>;
}

export function startCommand(cwd: string, line: string, env = process.env): RunningCommand {
  const child = spawn(process.execPath, [BIN, ...line.split(' ')], { cwd, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const outcome = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]).then(
    ([[status], stdout, stderr]) => ({ status, stdout, stderr }),
  );
  return { child, outcome };
}

/** Starts a command that uses `GATE_PLUGIN`, and resolves when it is blocked. `release` lets it finish. */
export async function startGated(
  cwd: string,
  line: string,
): Promise<RunningCommand & { release(): Promise<Outcome> }> {
  for (const name of ['waiting', 'open']) rmSync(join(cwd, name), { force: true });
  const command = startCommand(cwd, line, { ...process.env, GATE: '1' });
  const release = (): Promise<Outcome> => {
    writeFileSync(join(cwd, 'open'), '');
    return command.outcome;
  };
  while (!existsSync(join(cwd, 'waiting'))) {
    if (command.child.exitCode !== null)
      throw new Error(`the command ended before the gate: ${(await command.outcome).stderr}`);
    await setTimeout(10);
  }
  return { ...command, release };
}
