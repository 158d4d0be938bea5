// Time stepping: the size of each step, and when to stop.
import type { Stop } from '../case/data.js';
import type { Memory, Saved } from '../contracts/memory.js';
import type { Stepper, System } from '../contracts/system.js';
import { Divergence, InputError } from '../errors.js';
import { type ConvergenceMonitor, getChangeTolerance } from './convergence.js';
import type { HistoryRow, Progress, Status } from './result.js';
import type { SteadyStepper } from './steady.js';

export interface Schedule {
  readonly stop: Stop;
  readonly cfl: number;
  readonly dt?: number;
  readonly outputEvery?: number;
  /** The stepper, if its steps are iterations that leave the time at zero. */
  readonly steady?: SteadyStepper;
  /** Present if `stop.residual` is. */
  readonly convergence?: ConvergenceMonitor;
}

/** A residual costs a pass over the mesh, so it is measured after the first step and then this often. */
const RESIDUAL_INTERVAL = 10;
/** A stable step that has shrunk by this factor means that speeds are running away. */
const COLLAPSE = 1e-6;
/** So does one that stays below this share of the longest for so many steps, with ten million still to go. */
const CRAWL = { share: 1e-3, steps: 10_000, remaining: 1e7 };
/**
 * With no limit on time or steps, a march gives up when its residual has not fallen by 1% in this many steps,
 * nor in the last two thirds of the run.
 */
const STALL_STEP_LIMIT = 20_000;
/** It also gives up if after this many steps its residual is met and this fraction of the change still remains. */
const SLOW_EVOLUTION = { steps: 200_000, remainingChange: 0.1 };
/** Past this many rows, the history keeps every other one. */
const LONGEST_HISTORY = 10_000;

export class March implements Memory {
  step = 0;
  time = 0;
  residual?: number;
  history: HistoryRow[] = [];

  private dt = 0;
  /** The time at the start of the step that `residual` belongs to. */
  private residualTime = 0;
  /** The last step as it was before any cut to land on a given time. */
  private naturalStep?: number;
  private longestStep = 0;
  private firstResidual = 0;
  private best = { residual: Infinity, step: 0 };
  private outputs = 0;
  private historyStride = 1;
  private crawled = 0;

  constructor(
    private readonly system: System,
    private readonly stepper: Stepper,
    private readonly schedule: Schedule,
  ) {}

  /** How the run has ended, if it has. */
  get outcome(): Status | undefined {
    const { time = Infinity, steps = Infinity, residual } = this.schedule.stop;
    if (
      this.residual !== undefined &&
      this.schedule.convergence?.isConverged(this.residual, this.residualTime)
    )
      return 'converged';
    if (this.time < time && this.step < steps && !this.isStalled) return undefined;
    return residual === undefined ? 'finished' : 'not-converged';
  }

  /** The last time step, before any cut to land on a given time. */
  get nominalStep(): number {
    return this.schedule.dt ?? this.naturalStep ?? this.dt;
  }

  get isStalled(): boolean {
    const {
      stop: { time, steps },
      steady,
      convergence,
    } = this.schedule;
    if (time !== undefined || steps !== undefined) return false;
    if (convergence?.settlingTime === Infinity) return this.step > 0;
    const isEvolvingSlowly =
      this.step >= SLOW_EVOLUTION.steps &&
      this.residual! <= this.schedule.stop.residual! &&
      convergence!.hasEstimate &&
      convergence!.remainingChange > SLOW_EVOLUTION.remainingChange;
    if (isEvolvingSlowly) return true;
    const stallStepLimit = steady ? 10 * steady.iterations : STALL_STEP_LIMIT;
    return this.step >= Math.max(3 * this.best.step, this.best.step + stallStepLimit);
  }

  /** Why the run has not converged. */
  describeNonConvergence(): string {
    const { step, residual } = this;
    const { settlingTime, remainingChange } = this.schedule.convergence!;
    const tolerance = this.schedule.stop.residual!;
    if (settlingTime === Infinity)
      return 'boundary values, forces or sources depend on t and have no limit, so there is no steady state; stop on time instead of residual';
    if (settlingTime !== undefined && !(this.residualTime > settlingTime))
      return `boundary values, forces or sources change until t = ${Number(settlingTime.toPrecision(3))}, and the run ended at t = ${Number(this.time.toPrecision(3))}`;
    if (residual === undefined || !(residual <= tolerance))
      return `the residual ${this.isStalled ? 'has stalled at' : 'is'} ${residual?.toPrecision(3) ?? 'unknown'} after ${step} steps, and ${tolerance} was asked for`;
    const estimate =
      remainingChange < 1
        ? `its estimated remaining change is ${remainingChange.toPrecision(2)} of its variation, and must be below ${Number(getChangeTolerance(tolerance).toPrecision(2))}`
        : 'its estimated remaining change exceeds its variation';
    return `the residual is ${residual.toPrecision(3)} after ${step} steps, but the solution is still changing: ${estimate}; to continue, set a higher stop.steps`;
  }

  get progress(): Progress {
    const { time, steps, residual: goal } = this.schedule.stop;
    const { step, dt, residual, firstResidual } = this;
    const decades =
      goal && residual ? Math.log(firstResidual / residual) / Math.log(firstResidual / goal) : 0;
    const fraction = this.outcome
      ? 1
      : Math.max(0, Math.min(decades || 0, 0.99), time ? this.time / time : 0, steps ? step / steps : 0);
    return { step, time: this.time, dt, residual, fraction: Math.min(1, fraction) };
  }

  /** A guess at the number of steps, for choosing a back end. */
  expectedSteps(): number {
    const { stop, cfl, dt } = this.schedule;
    const { time = Infinity, steps = Infinity, residual } = stop;
    if (this.schedule.steady) return Math.min(steps, this.schedule.steady.iterations);
    const toTime =
      time === Infinity ? Infinity : time / (dt ?? cfl * this.system.stableStep(this.stepper.state, 0).step);
    return Math.min(steps, toTime, residual === undefined ? Infinity : 10_000);
  }

  /** Takes one step, and says whether it ends at an output time. */
  advance(): boolean {
    if (this.schedule.steady) return (this.iterate(this.schedule.steady), false);
    const { stop, outputEvery = Infinity, dt: fixed } = this.schedule;
    const end = stop.time ?? Infinity;
    // A run that is extended may have stopped at an output time, to within round-off.
    if ((this.outputs + 1 - 1e-6) * outputEvery <= this.time) this.outputs++;
    const nextOutput = (this.outputs + 1) * outputEvery;
    const target = nextOutput < end - 1e-6 * outputEvery ? nextOutput : end;
    const remaining = target - this.time;
    let dt = fixed ?? this.adaptiveStep();
    // The slack absorbs the round-off in the time, which would otherwise leave a sliver of a step.
    const lands = remaining <= dt * (1 + 1e-6);
    if (lands) dt = remaining;
    else if (remaining < (fixed === undefined ? 2 : 1.1) * dt) dt = remaining / 2;

    const startTime = this.time;
    this.stepper.advance(startTime, dt);
    this.step++;
    this.time = lands ? target : this.time + dt;
    this.dt = dt;
    const isScheduled = this.step === 1 || this.step % RESIDUAL_INTERVAL === 0;
    const measures = stop.residual !== undefined && (isScheduled || this.outcome !== undefined);
    if (measures) this.note(this.system.residual(this.stepper.previous, this.stepper.state, dt), startTime);
    if (isScheduled) this.schedule.convergence?.update(this.step, this.time);
    const isOutput = lands && target === nextOutput;
    if (isOutput) this.outputs++;
    if (isOutput || this.outcome || this.step === 1 || this.step % this.historyStride === 0) {
      this.record({ step: this.step, time: this.time, dt, residual: measures ? this.residual : undefined });
    }
    return isOutput;
  }

  save(): Saved {
    const { step, time, dt, longestStep, firstResidual, outputs, historyStride, crawled, best } = this;
    const optional = { residual: this.residual ?? -1, naturalStep: this.naturalStep ?? -1 };
    return {
      step,
      time,
      dt,
      longestStep,
      firstResidual,
      outputs,
      historyStride,
      crawled,
      ...optional,
      ...this.schedule.convergence?.save(),
      residualTime: this.residualTime,
      bestResidual: best.residual,
      bestStep: best.step,
    };
  }

  restore(saved: Saved): void {
    const { residual, naturalStep, bestResidual, bestStep, ...plain } = saved as Record<string, number>;
    for (const key of [
      'step',
      'time',
      'dt',
      'longestStep',
      'firstResidual',
      'outputs',
      'historyStride',
      'crawled',
    ] as const)
      this[key] = plain[key];
    [this.residual, this.naturalStep] = [residual, naturalStep].map((value) =>
      value < 0 ? undefined : value,
    );
    this.best = { residual: bestResidual, step: bestStep };
    this.residualTime = plain.residualTime ?? this.time;
    this.schedule.convergence?.restore(saved);
    if (this.schedule.stop.residual === undefined) this.residual = undefined;
    if (this.step > (this.schedule.stop.steps ?? Infinity))
      throw new InputError(`the checkpoint is already at step ${this.step}`, ['stop', 'steps']);
    if (this.time > (this.schedule.stop.time ?? Infinity))
      throw new InputError(`the checkpoint is already at time ${this.time}`, ['stop', 'time']);
  }

  /** Adds metrics to the row of the present step. */
  annotate(metrics: Record<string, number>): void {
    const row =
      this.history.at(-1)?.step === this.step
        ? this.history.pop()!
        : { step: this.step, time: this.time, dt: this.dt };
    this.history.push({ ...row, metrics });
  }

  private iterate(steady: SteadyStepper): void {
    steady.advance();
    this.step++;
    this.note(steady.residual, 0);
    this.schedule.convergence?.update(this.step, this.step);
    if (this.outcome || this.step === 1 || this.step % this.historyStride === 0)
      this.record({ step: this.step, time: 0, dt: 0, residual: steady.residual });
  }

  private note(residual: number, stepStartTime: number): void {
    // A residual from before the inputs settle is no measure of progress.
    if (!this.schedule.convergence?.areInputsSettled(this.residualTime))
      this.best = { residual: Infinity, step: this.step };
    this.residualTime = stepStartTime;
    this.residual = residual;
    this.firstResidual = Math.max(this.firstResidual, residual);
    if (residual < 0.99 * this.best.residual) this.best = { residual, step: this.step };
  }

  private adaptiveStep(): number {
    const { cfl, stop } = this.schedule;
    const stable = this.system.stableStep(this.stepper.state, this.time);
    let dt = cfl * stable.step;
    if (!(dt > COLLAPSE * this.longestStep) || this.time + dt === this.time) {
      throw new Divergence(
        `the time step collapsed from ${this.longestStep.toPrecision(3)} to ${dt.toPrecision(3)}`,
        stable.cell(),
      );
    }
    this.crawled = dt < CRAWL.share * this.longestStep ? this.crawled + 1 : 0;
    if (
      this.crawled > CRAWL.steps &&
      ((stop.time ?? 0) - this.time) / dt > CRAWL.remaining &&
      stop.steps === undefined
    )
      throw new Divergence(
        `the time step fell from ${this.longestStep.toPrecision(3)} to ${dt.toPrecision(3)}, and has stayed too short to reach the end`,
        stable.cell(),
      );
    // What drives the flow may be about to change, and the present state cannot show it. So feel the way.
    if (this.system.driven)
      dt = Math.min(dt, this.naturalStep ? 1.2 * this.naturalStep : 1e-4 * (stop.time ?? Math.min(dt, 1)));
    // Nothing moves, so any step will do.
    if (dt === Infinity) return stop.time ?? 1;
    this.longestStep = Math.max(this.longestStep, dt);
    return (this.naturalStep = dt);
  }

  private record(row: HistoryRow): void {
    this.history.push(row);
    if (this.history.length % LONGEST_HISTORY !== 0) return;
    this.historyStride *= 2;
    this.history = this.history.filter(
      (each) => each === row || each.metrics || each.step === 1 || each.step % this.historyStride === 0,
    );
  }
}
