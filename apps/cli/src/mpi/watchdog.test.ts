import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const NEVER = 1e9;

test.each([
  ['one MPI call blocks', { blockedMs: 200, shutdownMs: NEVER }, 1],
  ['the rank hangs outside MPI', { blockedMs: NEVER, shutdownMs: 200 }, 2],
])('without a supervisor, the watchdog kills the process if %s', (_, timeouts, callCount) => {
  // A process is never its own parent, so this supervisor counts as exited.
  const script = `import { startWatchdog } from ${JSON.stringify(new URL('watchdog.ts', import.meta.url))};
    process.on('SIGTERM', () => {});
    const blockingCallCounter = new Int32Array(new SharedArrayBuffer(4)).fill(${callCount});
    (await startWatchdog(process.pid, ${JSON.stringify(timeouts)})).updateState({ blockingCallCounter });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);`;
  const { signal, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script]);
  expect(signal, String(stderr)).toBe('SIGKILL');
});
