// Preloaded into the command with --import: raises SIGINT after the step that INTERRUPT_STEP names.
const interruptStep = Number(process.env.INTERRUPT_STEP);
const { setImmediate: scheduleImmediate } = globalThis;
const readClock = performance.now.bind(performance);
let yieldCount = 0;
let clockOffset = 0;
let hasYielded = false;

// The time loop yields when 50 ms have passed since it last did. Skipping 50 ms makes it yield after every step.
performance.now = (): number => {
  const time = readClock() + clockOffset;
  if (hasYielded) clockOffset += 50;
  hasYielded = false;
  return time;
};

Object.assign(globalThis, {
  setImmediate(resume: () => void): void {
    const continueLoop = (): void => {
      hasYielded = true;
      resume();
    };
    if (++yieldCount !== interruptStep) return void scheduleImmediate(continueLoop);
    // A signal listener does not keep the event loop alive.
    const timeout = setTimeout(() => process.exit(1), 60_000);
    process.once('SIGINT', () => {
      clearTimeout(timeout);
      continueLoop();
    });
    process.kill(process.pid, 'SIGINT');
  },
});
