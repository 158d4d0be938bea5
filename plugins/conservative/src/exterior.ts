// The boundary conditions of a Cartesian box, for faces that come and go as a mesh adapts.
import {
  type Context,
  describePoint,
  Divergence,
  type Equations,
  type Patch,
  type Point,
  roles,
} from '@fluxloom/core';
import { bind, call } from '@fluxloom/kernel';
import { patchAt, type Side, sidesOf } from '@fluxloom/plugin-cartesian';
import { Batch } from './batch.js';
import { checkPrescribed, ghostRule } from './boundary-rule.js';
import { frameOf } from './frame.js';
import { createHydrostatics, getBalancedGravity, type Hydrostatics } from './hydrostatics.js';

/** How a cell's state is carried to a boundary face under gravity: the arguments of `Hydrostatics.extrapolate`. */
export interface Extrapolation {
  readonly drop: number;
  readonly lapseRate: number;
}

/** The faces that wait for one open patch's rule. */
interface Queue {
  readonly batch: Batch<'state' | 'given' | 'position'>;
  readonly targets: { data: Float64Array; at: number; outward: number; plane: number; layers: number }[];
  count: number;
}

export class Exterior {
  readonly sides: readonly Side[][];
  /** Whether a prescribed value changes with time. */
  readonly driven: boolean;
  /** The largest size that has been prescribed so far, for each field. */
  readonly peak: number[];
  readonly hydrostatics?: Hydrostatics;
  /** For each axis, the component of gravity that is balanced. */
  readonly gravity: readonly number[];
  private readonly queues = new Map<Patch, Queue>();
  private readonly equations: Equations;
  private readonly dimension: number;

  constructor({ machine, use, boundaries }: Context<unknown>) {
    const [mesh, equations] = [use(roles.mesh), use(roles.equations)];
    const [{ dimension }, size] = [mesh, equations.fields.length];
    [this.equations, this.dimension] = [equations, dimension];
    this.sides = sidesOf(mesh.axes!, boundaries());
    this.peak = equations.fields.map(() => 0);
    this.gravity = getBalancedGravity(equations, this.sides);
    this.hydrostatics = this.gravity.some(Boolean) ? createHydrostatics(equations) : undefined;
    this.driven = false;
    for (const side of this.sides.flat()) {
      const centres = faceCentres(
        mesh.axes!.map(({ centres }) => centres),
        side,
      );
      for (const patch of side.patches) {
        const { boundary } = patch;
        if (boundary.kind !== 'open') continue;
        checkPrescribed(
          equations,
          dimension,
          patch,
          centres.filter((centre) => patchAt(side, centre) === patch),
        );
        this.driven ||= boundary.values.some((value) => value?.variables.has('t'));
        const { normal, rotate } = frameOf(equations, dimension, side.axis, side.high ? 1 : -1);
        const beyond = bind(
          ({ rule, physics, normal }) =>
            (inside: number[], given: (number | undefined)[], position: number[]) =>
              rule(physics(normal, position), inside, given),
          { rule: ghostRule(boundary, equations.vector, side.high), physics: equations.physics!, normal },
        );
        const batch = new Batch(
          machine,
          { state: size, given: size, position: 3 },
          (counts, { state, given, position }) => [
            call(
              beyond,
              counts,
              [rotate(state), rotate(given.map((view, k) => boundary.values[k] && view)), position],
              rotate(state),
            ),
          ],
        );
        const targets = Array.from({ length: batch.width }, () => ({
          data: batch.data,
          at: 0,
          outward: 0,
          plane: 0,
          layers: 0,
        }));
        this.queues.set(patch, { batch, targets, count: 0 });
      }
    }
  }

  /**
   * Fills `layers` ghost cells beyond the face at `centre`, by the time that `flush` returns. The cell inside has
   * its conserved variables at `data[at + k * plane]`, and its ghosts lie `outward` apart.
   */
  fill(
    side: Side,
    centre: Point,
    time: number,
    data: Float64Array,
    at: number,
    outward: number,
    plane: number,
    layers: number,
    extrapolation?: Extrapolation,
  ): void {
    const patch = side.patches.length > 1 ? patchAt(side, centre) : side.patches[0];
    const { fields, vector = NaN } = this.equations;
    if (patch.boundary.kind !== 'open') {
      for (let k = 0; k < fields.length; k++, at += plane) {
        const sign = k === vector + side.axis ? -1 : 1;
        for (let layer = 0; layer < layers; layer++)
          data[at + (layer + 1) * outward] = sign * data[at - layer * outward];
      }
      return;
    }
    const queue = this.queues.get(patch)!;
    const {
      data: columns,
      at: { state, given, position },
      width,
    } = queue.batch;
    const item = queue.count++;
    const atFace =
      extrapolation &&
      this.hydrostatics!.extrapolate(
        this.readCell(data, at, plane),
        extrapolation.drop,
        extrapolation.lapseRate,
      );
    for (let k = 0; k < fields.length; k++) {
      columns[state + k * width + item] = atFace ? atFace[k] : data[at + k * plane];
      const value = patch.boundary.values[k]?.(centre[0], centre[1], centre[2], time) ?? 0;
      if (!Number.isFinite(value)) {
        for (const each of this.queues.values()) each.count = 0;
        throw new Divergence(
          `the boundary value of ${fields[k]} is ${value} at ${describePoint(centre, this.dimension)}`,
        );
      }
      columns[given + k * width + item] = value;
      this.peak[k] = Math.max(this.peak[k], Math.abs(value));
    }
    for (let axis = 0; axis < 3; axis++) columns[position + axis * width + item] = centre[axis];
    const target = queue.targets[item];
    target.data = data;
    target.at = at;
    target.outward = outward;
    target.plane = plane;
    target.layers = layers;
    if (queue.count === width) this.empty(queue);
  }

  flush(): void {
    for (const queue of this.queues.values()) this.empty(queue);
  }

  /** From the outermost cell at `at` and the next at `inner`, given their widths; undefined without gravity there. */
  getExtrapolation(
    { axis, high }: Side,
    data: Float64Array,
    at: number,
    inner: number,
    plane: number,
    outerWidth: number,
    innerWidth: number,
  ): Extrapolation | undefined {
    if (this.gravity[axis] === 0) return undefined;
    const drops = [outerWidth, innerWidth].map((width) => (high ? 1 : -1) * this.gravity[axis] * width);
    const [outerCell, innerCell] = [at, inner].map((index) => this.readCell(data, index, plane));
    return { drop: drops[0], lapseRate: this.hydrostatics!.getLapseRate(outerCell, innerCell, drops) };
  }

  private readCell(data: Float64Array, at: number, plane: number): number[] {
    return this.peak.map((_, k) => data[at + k * plane]);
  }

  private empty(queue: Queue): void {
    const { batch, targets, count } = queue;
    batch.run(count);
    for (let item = 0; item < count; item++) {
      const { data, at, outward, plane, layers } = targets[item];
      for (let k = 0; k < this.peak.length; k++) {
        const value = batch.data[batch.at.state + k * batch.width + item];
        for (let layer = 1; layer <= layers; layer++) data[at + k * plane + layer * outward] = value;
      }
    }
    queue.count = 0;
  }
}

function faceCentres(centres: readonly Float64Array[], { axis, position }: Side): Point[] {
  const [xs, ys, zs] = [0, 1, 2].map((d) => (d === axis ? [position] : [...(centres[d] ?? [0])]));
  return zs.flatMap((z) => ys.flatMap((y) => xs.map((x): Point => [x, y, z])));
}
