import {
  attachSurface,
  describePoint,
  describeState,
  type Discretization,
  type Equations,
  type Flow,
  InputError,
  type Mesh,
  type Stage,
  type State,
  type SteadyIteration,
} from '@fluxloom/core';
import { dualOf, movedMesh } from '@fluxloom/plugin-meshes';
import type { CoupledSolution, Mover } from '@fluxloom/plugin-moving-mesh';
import { AT } from './elements.js';
import { PseudoTime, type Settings } from './pseudo-time.js';
import type { Space } from './space.js';
import { evaluateBoundaryFluxes } from './surface.js';

interface Parts {
  /** Volume times the conserved variables, node by node. */
  readonly amounts: Float64Array;
  readonly volumes: Float64Array;
  readonly shifts: Float64Array;
  /** The mover's. */
  readonly own: Float64Array;
}

/**
 * The nodes' volumes and places are a part of the state. So an integrator gives the mesh its velocity by the same
 * formula that it uses for the flow, and any implicit one keeps the geometric conservation law.
 */
export class CbsSystem implements Discretization {
  readonly mesh: Mesh;
  readonly represents = 'points';
  readonly order = 2;
  readonly driven: boolean;
  readonly stageCost: number;
  readonly steady?: () => SteadyIteration;

  private readonly solver: PseudoTime;
  private readonly known: State;
  private readonly pressures: Float64Array;
  private readonly views = new WeakMap<State, Parts>();

  constructor(
    private readonly space: Space,
    private readonly equations: Equations,
    private readonly mover: Mover | undefined,
    settings: Settings,
  ) {
    this.mesh = dualOf(space.primal);
    // The loop over serendipity elements takes the C compiler so long that only a very long run pays for it.
    this.stageCost = space.quadratic ? 0.1 : 5;
    this.solver = new PseudoTime(space, equations, settings);
    this.known = this.createState();
    this.pressures = new Float64Array(space.count);
    const { conditions } = this.solver;
    this.driven = mover !== undefined || conditions.some(({ driven }) => driven);
    // Local steps do not keep totals, which decide the steady state of a closed domain.
    if (!mover && conditions.some(({ isOpen }) => isOpen)) this.steady = () => this.localSteps();
  }

  createState(): State {
    return this.space.machine.allocate(7 * this.space.count + (this.mover?.size ?? 0));
  }

  initialise(state: State, flow: Flow): void {
    const { space, solver, equations } = this;
    const parts = this.partsOf(state);
    this.mover?.initialise(parts.own, parts.shifts);
    try {
      space.place(parts.shifts);
    } catch (error) {
      const { cell, message } = error as { cell?: number; message: string };
      if (cell === undefined) throw error;
      throw new InputError(`${message}, ${describePoint(this.mesh.centre(cell), 2)}`, [
        this.mover ? 'motion' : 'mesh',
      ]);
    }
    const [physics, primitive] = [equations.physics!([1, 0]), [0, 0, 0, 0]];
    for (let i = 0; i < space.count; i++) {
      const [x, y] = space.records.subarray(AT.size * i + AT.x);
      flow.at(x, y, 0, 0, primitive);
      if (!primitive.every(Number.isFinite) || !physics.admissible(primitive)) {
        const [shown, place] = [describeState(equations.fields, primitive), describePoint([x, y, 0], 2)];
        throw new InputError(`${shown}, at ${place}, is not a physical state`, ['initial']);
      }
      solver.state.set(physics.toConserved(primitive), 4 * i);
      parts.volumes[i] = space.integral(i, 'one');
    }
    solver.conditions.forEach((condition, k) => condition.setTime(0, space.rims[k].patch.refuse));
    for (const { stick } of solver.conditions) stick?.start(solver.state);
    this.store(parts);
  }

  /** Only a combination of states, for the integrator is an implicit one. */
  stage(): (stage: Stage) => void {
    return (stage) => {
      if (stage.step !== 0) throw new InputError('cbs-ale takes only implicit stages', ['integrator']);
      combine(stage, stage.output);
    };
  }

  implicitStage(): (stage: Stage) => void {
    const { space, solver, mover, pressures } = this;
    const known = this.partsOf(this.known);
    return (stage) => {
      const { step, time } = stage;
      const output = this.partsOf(stage.output);
      combine(stage, this.known);
      this.load(known, solver.past.state);
      solver.past.volumes.set(known.volumes);
      this.load(output, solver.state);
      const flow = (shifts: Float64Array): Float64Array => {
        if (mover) this.move(shifts, known.shifts, step);
        output.shifts.set(shifts);
        for (const condition of solver.conditions) condition.setTime(time);
        solver.solve(1 / step);
        for (let i = 0; i < space.count; i++) pressures[i] = space.records[AT.size * i + AT.p];
        return pressures;
      };
      if (mover) mover.stage({ known: known.own, output: output.own, step, time }, flow);
      else flow(known.shifts);
      for (let i = 0; i < space.count; i++)
        output.volumes[i] = known.volumes[i] + step * solver.past.swelling[i];
      this.store(output);
    };
  }

  /** As if the mesh stood still where it is. */
  stableStep(state: State): { step: number; cell(): number } {
    const { space, solver } = this;
    const parts = this.partsOf(state);
    if (this.mover) this.move(parts.shifts, parts.shifts, 1);
    this.load(parts, solver.state);
    solver.refresh();
    const smallest = (): number => space.sizes.indexOf(space.sizes.reduce((a, b) => Math.min(a, b)));
    return { step: solver.stableStep(), cell: () => space.cellOf(smallest()) };
  }

  residual(before: State, after: State, step: number): number {
    const [a, b] = [this.partsOf(before), this.partsOf(after)];
    let most = 0;
    for (let i = 0; i < this.space.count; i++) {
      const speed = Math.sqrt(b.amounts[4 * i + 3] / b.amounts[4 * i]);
      const length = Math.sqrt(this.space.count * Math.abs(b.volumes[i]));
      for (let k = 0; k < 4; k++) {
        const change = (b.amounts[4 * i + k] - a.amounts[4 * i + k]) / b.amounts[4 * i];
        most = Math.max(most, (length * Math.abs(change)) / (step * speed ** (1 + ((k + 1) >> 1))));
      }
    }
    return most;
  }

  /** The values at the corners of the elements. */
  sample(state: State, time: number): CoupledSolution {
    const { mover, space, equations } = this;
    const { amounts, volumes, shifts, own } = this.partsOf(state);
    const [rho, u, v, p] = [0, 1, 2, 3].map(() => new Float64Array(this.mesh.cellCount));
    for (let i = 0; i < rho.length; i++) {
      rho[i] = amounts[4 * i] / volumes[i];
      u[i] = amounts[4 * i + 1] / amounts[4 * i];
      v[i] = amounts[4 * i + 2] / amounts[4 * i];
      p[i] =
        (equations.gas!.gamma - 1) *
        (amounts[4 * i + 3] / volumes[i] - (rho[i] * (u[i] ** 2 + v[i] ** 2)) / 2);
    }
    // A signal samples every step, and seldom looks at the mesh.
    let mesh = mover ? undefined : this.mesh;
    const moved = mover && shifts.slice(0, 2 * rho.length);
    const solution = {
      get mesh() {
        return (mesh ??= dualOf(movedMesh(space.primal, moved!)));
      },
      time,
      fields: { rho, u, v, p },
      structure: mover?.sample?.(own),
    };
    // A state does not hold the velocity of a moving mesh, which its boundary fluxes depend on.
    if (mover) return solution;
    return attachSurface(solution, equations, (boundary, faces) => {
      this.load(this.partsOf(state), this.solver.state);
      this.solver.refresh();
      for (const condition of this.solver.conditions) condition.setTime(time);
      return evaluateBoundaryFluxes(space, this.solver, boundary, faces);
    });
  }

  totals(state: State): number[] {
    const totals = [0, 0, 0, 0];
    this.partsOf(state).amounts.forEach((amount, k) => (totals[k & 3] += amount));
    return totals;
  }

  evaluations(): number {
    return this.solver.evaluations;
  }

  private partsOf(state: State): Parts {
    if (!this.views.has(state)) {
      const [{ data }, n] = [state, this.space.count];
      this.views.set(state, {
        amounts: data.subarray(0, 4 * n),
        volumes: data.subarray(4 * n, 5 * n),
        shifts: data.subarray(5 * n, 7 * n),
        own: data.subarray(7 * n),
      });
    }
    return this.views.get(state)!;
  }

  private load({ amounts, volumes }: Parts, into: Float64Array): void {
    for (let k = 0; k < amounts.length; k++) into[k] = amounts[k] / volumes[k >> 2];
  }

  private store({ amounts, volumes }: Parts): void {
    for (let k = 0; k < amounts.length; k++) amounts[k] = this.solver.state[k] * volumes[k >> 2];
  }

  private move(shifts: Float64Array, from: Float64Array, step: number): void {
    const { space } = this;
    space.place(shifts);
    for (let k = 0; k < shifts.length; k++)
      space.records[AT.size * (k >> 1) + AT.w + (k & 1)] = (shifts[k] - from[k]) / step;
    for (let i = 0; i < space.count; i++) this.solver.past.swelling[i] = space.integral(i, 'swelling');
  }

  private localSteps(): SteadyIteration {
    return {
      iterations: Math.ceil(3 * Math.sqrt(this.space.count)),
      improve: (input, output) => {
        output.data.set(input.data);
        this.load(this.partsOf(input), this.solver.state);
        const residual = this.solver.improve();
        this.store(this.partsOf(output));
        return residual;
      },
    };
  }
}

function combine({ input: { data: input }, terms, weights }: Stage, { data }: State): void {
  data.set(input);
  for (let j = 0; j < terms.length; j++) {
    const term = terms[j].data;
    for (let k = 0; k < data.length; k++) data[k] += weights[j] * (term[k] - input[k]);
  }
}
