import type { Progress } from '@fluxloom/core';

const BAR_WIDTH = 24;
/** Milliseconds between lines, when standard error is not a terminal. */
const LOG_INTERVAL = 10_000;

export class ProgressDisplay {
  private lastLine = performance.now();

  show(title: string, { step, time, residual, fraction }: Progress): void {
    const { stderr } = process;
    const state = `${Math.floor(100 * fraction)}%  step ${step}  t = ${time.toPrecision(4)}${residual === undefined ? '' : `  residual ${residual.toExponential(1)}`}`;
    if (stderr.isTTY) {
      const bar = '█'.repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, '░');
      stderr.write(`\r${`${bar} ${title}  ${state}`.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
    } else if (performance.now() - this.lastLine > LOG_INTERVAL) {
      this.lastLine = performance.now();
      stderr.write(`${title}  ${state}\n`);
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
