import { Machine, type Platform } from '@fluxloom/kernel';
import { Assembly } from '../assembly.js';
import type { CaseData } from '../case/data.js';
import { compositionOf, resolveCase, type ResolvedCase, writeOut } from '../case/resolve.js';
import type { Integrator, Solution, Stepper, System } from '../contracts/system.js';
import { type Divergence, InputError, isDivergence } from '../errors.js';
import { describePoint } from '../flow.js';
import type { Registry } from '../registry.js';
import { roles } from '../roles.js';
import { type BackendChoice, checkBackend, startBackend } from './backend.js';
import { findTimeDependentInputs } from './case-inputs.js';
import type { GrowthCheck } from './growth.js';
import { createMonitors } from './monitors.js';
import { checkDivisible } from './division.js';
import { counted } from './counting.js';
import { arrayMemory, restoreParts, type Snapshot, takeSnapshot } from './snapshot.js';
import type { Memory } from '../contracts/memory.js';
import type { Mesh } from '../contracts/mesh.js';
import { March } from './march.js';
import { Measures } from './measure.js';
import {
  type Failure,
  type Result,
  type RunOptions,
  type Status,
  succeeded,
  type Summary,
  SUMMARY_FORMAT,
} from './result.js';
import { SteadyStepper } from './steady.js';

export interface SolverOptions {
  readonly backend?: BackendChoice;
  readonly threads?: number;
}

export interface Solver {
  /** The case with every default filled in. */
  readonly case: CaseData;
  readonly composition: Summary['composition'];
  readonly backend: Summary['backend'];
  readonly notices: readonly string[];
  /** The present state. */
  sample(): Solution;
  /** Between steps: in `onProgress`, or while it is not running. Store it before the next step. */
  snapshot(): Snapshot;
  /** For a solver of the same case that has not run yet. */
  restore(snapshot: Snapshot): void;
  /** A run that fails resolves too: its `summary.status` says how it ended. */
  run(options?: RunOptions): Promise<Result>;
}

const MOST_THREADS = 256;
/** Milliseconds of stepping between pauses, in which progress is reported and an abort can arrive. */
const SLICE = 50;

export function createSolver(
  registry: Registry,
  data: unknown,
  options: SolverOptions = {},
  platform?: Platform,
): Solver {
  const { backend = 'auto', threads = 1 } = options;
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
    throw new InputError(
      `the number of threads must be a whole number from 1 to ${MOST_THREADS}, and not ${threads}`,
    );
  }
  const resolved = resolveCase(registry, data);
  const namesIntegrator = Object.entries(data as CaseData).some(
    ([key, value]) => key.toLowerCase() === 'integrator' && value,
  );
  const machine = new Machine(threads, platform);
  if (machine.ranks.size > 1) checkDivisible(resolved, machine.ranks.size);
  try {
    return new ComposedSolver(registry, resolved, machine, backend, namesIntegrator);
  } catch (error) {
    if (machine.ranks.size > 1) throw error;
    // Only native code can address more than WebAssembly's memory.
    if (!machine.isFull || !['auto', 'native'].includes(backend) || machine.obstacle('native')) throw error;
    return new ComposedSolver(
      registry,
      resolved,
      new Machine(threads, platform, 'large'),
      'native',
      namesIntegrator,
    );
  }
}

class ComposedSolver implements Solver {
  readonly case: CaseData;
  readonly composition: Summary['composition'];
  readonly notices: string[];

  private readonly system: System;
  private readonly stepper: Stepper;
  private readonly march: March;
  private readonly measures: Measures;
  private readonly growthCheck: GrowthCheck;
  private readonly seconds = { setup: 0, solve: 0 };
  private readonly memories: Map<string, Memory>;
  private readonly remarks: ReadonlySet<string>;
  private stages = 0;
  private lastOutputStep = -1;
  private isRunning = false;

  constructor(
    registry: Registry,
    private readonly resolved: ResolvedCase,
    private readonly machine: Machine,
    backend: BackendChoice,
    namesIntegrator: boolean,
  ) {
    const started = performance.now();
    checkBackend(machine, backend);
    this.case = writeOut(registry, resolved);
    this.composition = compositionOf(registry, resolved);
    this.notices = [...resolved.notices];

    const assembly = new Assembly(resolved, machine);
    this.remarks = assembly.notices;
    const initial = assembly.flow(resolved.initial, 'initial');
    const base = assembly.use(resolved.choices.has('coupling') ? roles.coupling : roles.discretization);
    const count = (evaluations: number): void => void (this.stages += evaluations);
    // Stages are counted on whatever system the integrator is given, which may be one that an adaptivity makes.
    const chosen = assembly.use(roles.integrator);
    const integrator: Integrator = { attach: (system) => chosen.attach(counted(system, count)) };
    const { component, options, claims } = resolved.choices.get('integrator')!;
    const { cfl, dt } = options as { cfl: number; dt?: number };
    const adapts = resolved.choices.has('adaptivity');
    const equations = assembly.use(roles.equations);
    const boundaries = assembly.getBoundaries();
    const inputs = findTimeDependentInputs(resolved, equations, boundaries);
    const followsTime =
      adapts ||
      inputs.length > 0 ||
      resolved.stop.residual === undefined ||
      (resolved.stop.time ?? dt) !== undefined;
    const steady = base.steady && !followsTime ? new SteadyStepper(counted(base, count)) : undefined;
    if (steady && namesIntegrator) {
      const method = (resolved.choices.get('coupling') ?? resolved.choices.get('discretization')!).component
        .name;
      this.notices.push(
        `The integrator ${component.name} and its cfl are not used: ${method} iterates to the steady state without time steps. To march in time with ${component.name}, set stop.time or integrator.dt.`,
      );
    }
    const { system, stepper } = adapts
      ? assembly.use(roles.adaptivity).attach(base, integrator)
      : { system: base, stepper: steady ?? base.drive?.(integrator) ?? integrator.attach(base) };
    [this.system, this.stepper] = [system, stepper];
    system.initialise(this.stepper.state, initial);
    this.measures = new Measures(resolved, assembly, system, this.stepper.state, machine.ranks);

    const firstCfl = dt === undefined ? cfl : dt / system.stableStep(stepper.state, 0).step;
    if (!steady && firstCfl > Number(claims.cflLimit)) {
      this.notices.push(
        `The CFL number starts at ${Number(firstCfl.toPrecision(3))}, beyond the ${claims.cflLimit} up to which ${component.name} can be stable.`,
      );
    }
    const { growthCheck, convergence } = createMonitors({
      resolved,
      equations,
      boundaries,
      inputs,
      ranks: machine.ranks,
      wholeMesh: this.whole,
      initialSolution: system.sample(stepper.state, 0, true),
      sampleSolution: () => this.sample(),
    });
    this.growthCheck = growthCheck;
    this.march = new March(system, this.stepper, {
      stop: resolved.stop,
      cfl,
      dt,
      outputEvery: resolved.output?.every,
      steady,
      convergence,
    });
    this.memories = new Map([
      ...assembly.memories,
      ['state', arrayMemory(() => stepper.state.data)],
      ['march', this.march],
      ['run', this.tally()],
    ]);
    const cost = steady ? 1 : (base.stageCost ?? 1);
    startBackend(
      machine,
      backend,
      () => this.whole.cellCount * this.stepper.stages * cost * this.march.expectedSteps(),
      this.notices,
    );
    if (machine.usableThreads < machine.threads)
      this.notices.push(
        'This runs on one thread: a part of the solver is not fused, or there are no workers here.',
      );
    this.seconds.setup = (performance.now() - started) / 1000;
  }

  get backend(): Summary['backend'] {
    return this.machine.backend;
  }

  private get whole(): Mesh {
    return this.system.mesh.part?.whole ?? this.system.mesh;
  }

  sample(): Solution {
    return this.system.sample(this.stepper.state, this.march.time);
  }

  snapshot(): Snapshot {
    return { ...takeSnapshot(this.memories, this.march.history), slab: this.system.slab };
  }

  restore(snapshot: Snapshot): void {
    restoreParts(this.memories, snapshot);
    this.march.history = [...snapshot.history];
  }

  async run(options: RunOptions = {}): Promise<Result> {
    if (this.isRunning) throw new Error('this solver is already running');
    this.isRunning = true;
    try {
      return this.result(await this.machine.running(() => this.loop(options)));
    } catch (error) {
      if (!isDivergence(error)) throw error;
      const failure = this.failure(error);
      // A result takes all the ranks.
      if (!this.machine.ranks.synchronizeFailure().all)
        throw Object.assign(error, { message: failure.message });
      return this.result('diverged', failure);
    } finally {
      this.isRunning = false;
    }
  }

  private async loop({ signal, onProgress, onStep, onOutput }: RunOptions): Promise<Status> {
    const [{ march }, { ranks }] = [this, this.machine];
    const output = async (): Promise<void> => {
      if (!this.resolved.output || this.lastOutputStep === march.step) return;
      this.lastOutputStep = march.step;
      const solution = this.sample();
      march.annotate(this.measures.own(solution));
      if (this.resolved.output.fields !== false) await onOutput?.(solution);
    };
    if (march.step === 0) await output();
    for (let paused = -Infinity; !march.outcome;) {
      if (ranks.any(signal?.aborted === true)) return 'interrupted';
      const isOutput = this.timed(() => march.advance());
      this.measures.follow(march.time, () => this.sample());
      onStep?.(march.progress);
      if (isOutput) await output();
      if (ranks.any(performance.now() - paused >= SLICE) && !march.outcome) {
        onProgress?.(march.progress);
        await new Promise((resume) =>
          ((globalThis as unknown as { setImmediate?: typeof setTimeout }).setImmediate ?? setTimeout)(
            resume,
          ),
        );
        paused = performance.now();
      }
    }
    await output();
    onProgress?.(march.progress);
    return march.outcome;
  }

  /** Code that is compiled on first need, in the middle of a step, counts as set-up. */
  private timed<T>(work: () => T): T {
    const [started, compiledBefore] = [performance.now(), this.machine.compileSeconds];
    try {
      return work();
    } finally {
      const compiling = this.machine.compileSeconds - compiledBefore;
      this.seconds.setup += compiling;
      this.seconds.solve += (performance.now() - started) / 1000 - compiling;
    }
  }

  private tally(): Memory {
    return {
      save: () => ({ stages: this.stages, lastOutputStep: this.lastOutputStep, seconds: this.seconds.solve }),
      restore: ({ stages, lastOutputStep, seconds }) =>
        void ([this.stages, this.lastOutputStep, this.seconds.solve] = [
          stages,
          lastOutputStep,
          seconds,
        ] as number[]),
    };
  }

  private failure({ message, cell }: Divergence): Failure {
    const [mesh, { step, time }] = [this.whole, this.march];
    const place =
      cell === undefined ? '' : `, in cell ${cell} at ${describePoint(mesh.centre(cell), mesh.dimension)}`;
    return {
      message: `diverged in step ${step + 1}, at time ${Number(time.toPrecision(6))}${place}: ${message}`,
      step: step + 1,
      time,
      cell,
      position: cell === undefined ? undefined : mesh.centre(cell).slice(0, mesh.dimension),
    };
  }

  /** A run that has not reached a steady state may have ended before the solver's own limit on growth. */
  private findGrowth(status: Status, solution: Solution): Failure | undefined {
    if (status !== 'finished' && status !== 'not-converged') return undefined;
    const { step, time } = this.march;
    // A steady iteration leaves the time at zero.
    const growth = this.growthCheck.findGrowth(solution, {
      duration: time || Infinity,
      step: this.march.nominalStep,
    });
    if (growth === undefined) return undefined;
    return {
      message: `diverged by step ${step}, at time ${Number(time.toPrecision(6))}: ${growth}`,
      step,
      time,
    };
  }

  private result(outcome: Status, stepFailure?: Failure): Result {
    const { step, time, residual, history } = this.march;
    const solution = this.system.sample(this.stepper.state, time, outcome === 'diverged');
    const failure = stepFailure ?? this.findGrowth(outcome, solution);
    const status = failure ? 'diverged' : outcome;
    const measured = Object.entries(
      succeeded({ status }) ? this.measures.all(solution, this.stepper.state) : {},
    );
    const undefinedOnes = measured.filter(([, value]) => !Number.isFinite(value)).map(([name]) => name);
    const summary: Summary = {
      format: SUMMARY_FORMAT,
      name: this.resolved.name,
      status,
      cells: this.whole.cellCount,
      steps: step,
      stages: this.stages,
      time,
      residual,
      backend: this.backend,
      threads: this.machine.usableThreads,
      ...(this.machine.ranks.size > 1 && { ranks: this.machine.ranks.size }),
      seconds: { ...this.seconds },
      composition: this.composition,
      metrics: Object.fromEntries(measured.filter(([, value]) => Number.isFinite(value))),
      notices: [
        ...this.notices,
        ...this.remarks,
        ...(undefinedOnes.length > 0
          ? [`These metrics are not finite, and are left out: ${undefinedOnes.join(', ')}.`]
          : []),
      ],
      failure:
        status === 'not-converged'
          ? { message: `did not converge: ${this.march.describeNonConvergence()}`, step, time }
          : failure,
    };
    return { summary, solution, history: [...history], case: this.case, exact: this.measures.exact };
  }
}
