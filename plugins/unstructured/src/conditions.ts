// The boundary conditions of a conservation law, as the state beyond each boundary face.
import {
  describePoint,
  describeState,
  Divergence,
  type Equations,
  type Expression,
  type Physics,
} from '@fluxloom/core';
import { bind, View } from '@fluxloom/kernel';
import type { PatchRange } from '@fluxloom/plugin-meshes';
import { frameOf } from './frame.js';
import type { FaceGrid } from './grid.js';
import { chooseClosure, type Closure, NO_CLOSURE } from './closure.js';

export interface Condition {
  readonly start: number;
  readonly end: number;
  /** The prescribed fields, by the face's number. */
  readonly given: (View | undefined)[];
  /** Fused. From the state inside to that beyond, both turned to the face; `given` is not turned. */
  readonly beyond: (inside: number[], given: (number | undefined)[], normal: number[]) => number[];
  readonly isWall: boolean;
  /** A wall that a viscous gas does not slide along. Its velocity is `given`. */
  readonly sticks: boolean;
  readonly closure: Closure;
}

export class Conditions {
  readonly all: Condition[];
  /** The largest size that has been prescribed so far, for each field. */
  readonly peak: number[];
  private readonly moving: ((time: number, fail: (reason: string) => never) => void)[] = [];
  private time = 0;

  constructor(
    private readonly grid: FaceGrid,
    private readonly equations: Equations,
    physics: Physics,
  ) {
    const { fields, vector } = equations;
    this.peak = fields.map(() => 0);
    this.all = grid.tables.boundaries.map((range) => {
      const { boundary } = range.patch;
      const open = boundary.kind === 'open' ? boundary : undefined;
      const sticks = boundary.kind === 'wall' && !boundary.slips && equations.gas?.transport !== undefined;
      const values = sticks ? boundary.values : open?.values;
      const given = fields.map((_, field) => values?.[field] && this.prescribe(range, field, values[field]));
      this.checkAdmissible(range, given, physics);
      const beyond = bind(
        ({ outside, physicsAt, vector, frameOf }) =>
          (inside: number[], given: (number | undefined)[], normal: number[]): number[] => {
            if (!outside) return inside.map((value, k) => (k === vector ? -value : value));
            // The components of a vector that is given only in part come from inside.
            const { toFace, fromFace } = frameOf(normal, vector);
            const isVector = (k: number): boolean =>
              vector !== undefined && k >= vector && k < vector + normal.length;
            const moves = given.some((value, k) => isVector(k) && value !== undefined);
            const whole = toFace(fromFace(inside).map((value, k) => given[k] ?? value));
            return outside(
              physicsAt(normal),
              inside,
              given.map((value, k) => (isVector(k) && moves ? whole[k] : value)),
            );
          },
        { outside: open?.outside, physicsAt: equations.physics!, vector, frameOf },
      );
      const closure = open ? chooseClosure(grid, equations, given.map(Boolean)) : NO_CLOSURE;
      return { start: range.start, end: range.end, given, beyond, isWall: !open, sticks, closure };
    });
  }

  get driven(): boolean {
    return this.moving.length > 0;
  }

  setTime(time: number): void {
    if (time === this.time) return;
    this.time = time;
    for (const evaluate of this.moving) {
      evaluate(time, (reason) => {
        throw new Divergence(reason);
      });
    }
  }

  private placeOf(face: number): string {
    const [x, y, z] = this.grid.tables.faceCentres.subarray(3 * face);
    return describePoint([x, y, z], this.grid.axes.length);
  }

  private prescribe({ start, end, patch }: PatchRange, field: number, expression: Expression): View {
    const block = this.grid.machine.allocate(end - start);
    const at = this.grid.tables.faceCentres;
    const evaluate = (time: number, fail: (reason: string) => never): void => {
      for (let f = start; f < end; f++) {
        const value = (block.data[f - start] = expression(at[3 * f], at[3 * f + 1], at[3 * f + 2], time));
        if (!Number.isFinite(value))
          fail(`the boundary value of ${this.equations.fields[field]} is ${value} at ${this.placeOf(f)}`);
        this.peak[field] = Math.max(this.peak[field], Math.abs(value));
      }
    };
    evaluate(0, patch.refuse);
    if (expression.variables.has('t')) this.moving.push(evaluate);
    return new View(block, -start, [1, 0, 0]);
  }

  private checkAdmissible(
    { start, end, patch }: PatchRange,
    given: (View | undefined)[],
    physics: Physics,
  ): void {
    const { fields } = this.equations;
    // Fields that come from inside stand in as one. Where ones are no valid state, nothing can be told this way.
    if (!physics.admissible(fields.map(() => 1))) return;
    for (let f = start; f < end; f++) {
      const state = given.map((view) => (view && 'data' in view.base ? view.base.data[f - start] : 1));
      if (physics.admissible(state)) continue;
      const shown = describeState(
        fields.filter((_, k) => given[k]),
        state.filter((_, k) => given[k]),
      );
      patch.refuse(`${shown}, at ${this.placeOf(f)}, is not a physical state`);
    }
  }
}
