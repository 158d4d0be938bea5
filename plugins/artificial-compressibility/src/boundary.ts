// The boundary conditions of incompressible flow, as numbers for each face, so that one kernel serves them all.
import { describePoint, Divergence, type Mesh, type Patch, type Point } from '@fluxloom/core';
import type { Block, Machine, Triple } from '@fluxloom/kernel';
import { View } from '@fluxloom/kernel';
import type { MeshTables, PatchRange } from '@fluxloom/plugin-meshes';

export interface BoundaryFace {
  readonly patch: Patch;
  readonly cell: number;
  readonly centre: Point;
  readonly normal: Point;
  readonly area: number;
}

/** What a kernel knows of a face. `slips` and `opens` are 0 or 1; with neither, the velocity is given. */
export interface Condition {
  /** The velocity, then the pressure. */
  readonly given: number[];
  /** The velocity along the outward normal: exactly zero on a wall. */
  readonly through: number;
  readonly slips: number;
  readonly opens: number;
}

/** The share of the flow through a closed boundary that may be unbalanced, and is then put down to quadrature. */
const MOST_IMBALANCE = 0.05;

export function facesOf({
  boundaries,
  owner,
  faceCentres,
  normals,
  areas,
}: MeshTables<PatchRange>): BoundaryFace[] {
  const vector = (list: Float64Array, f: number): Point => [list[3 * f], list[3 * f + 1], list[3 * f + 2]];
  return boundaries.flatMap(({ patch, start, end }) =>
    Array.from({ length: end - start }, (_, k) => start + k).map((f) => ({
      patch,
      cell: owner[f],
      centre: vector(faceCentres, f),
      normal: vector(normals, f),
      area: areas[f],
    })),
  );
}

export class FlowBoundary {
  /** By face: each field's given value, then `through`, `slips` and `opens`. */
  readonly values: Float64Array[];
  readonly driven: boolean;
  /** Whether no face fixes the level of the pressure. */
  readonly floats: boolean;
  /** Where cells are centred on the boundary: each whose velocity is given, with the face that gives it. */
  readonly pinned = new Map<number, number>();
  /** The largest speed that the present values suggest. */
  speed = 0;
  private readonly blocks: Block[];
  private readonly levels: number[];
  private time = 0;

  constructor(
    machine: Machine,
    private readonly mesh: Mesh,
    private readonly faces: readonly BoundaryFace[],
    potentialAt: (face: BoundaryFace) => number = () => 0,
  ) {
    const { dimension } = mesh;
    this.blocks = Array.from({ length: dimension + 4 }, () => machine.allocate(faces.length));
    this.values = this.blocks.map(({ data }) => data);
    const [slips, opens] = this.values.slice(-2);
    const given = faces.map(({ patch: { boundary } }) =>
      boundary.kind === 'periodic' ? [] : boundary.values,
    );
    faces.forEach(({ patch }, f) => {
      const count = given[f].slice(0, dimension).filter(Boolean).length;
      if (patch.boundary.kind === 'wall') return void (slips[f] = Number(patch.boundary.slips));
      if (count > 0 && count < dimension) patch.refuse('give every component of the velocity, or none');
      if (count > 0 && given[f][dimension])
        patch.refuse('incompressible flow takes a velocity or a pressure, and not both');
      opens[f] = Number(count === 0);
    });
    this.floats = !opens.includes(1);
    this.driven = given.some((list) => list.some((value) => value?.variables.has('t')));
    this.levels = faces.map((face, f) => (opens[f] ? potentialAt(face) : 0));
    this.evaluate(0, (patch, reason) => patch.refuse(reason));

    // At a corner the slower side wins, so that a lid does not blow through the wall beside it.
    const speedAt = (f: number): number =>
      Math.hypot(...this.values.slice(0, dimension).map((list) => list[f]));
    faces.forEach(({ cell }, f) => {
      const rival = this.pinned.get(cell);
      if (mesh.primal && !slips[f] && !opens[f] && (rival === undefined || speedAt(f) < speedAt(rival)))
        this.pinned.set(cell, f);
    });
  }

  /** Whether the fluid as a whole may drift along an axis, because no face would feel it. */
  letsDrift(axis: number): boolean {
    const slips = this.values.at(-2)!;
    return this.faces.every(({ normal }, f) => slips[f] === 1 && Math.abs(normal[axis]) < 1e-9);
  }

  /** The conditions as views, in which item 0 is face `first`. */
  views(
    first: number,
    strides: Triple = [1, 0, 0],
  ): { given: View[]; through: View; slips: View; opens: View } {
    const views = this.blocks.map((block) => new View(block, first, strides));
    const [through, slips, opens] = views.splice(-3);
    return { given: views, through, slips, opens };
  }

  /** Where each of these faces, listed in some other order, is among this boundary's. */
  indicesOf(faces: readonly Omit<BoundaryFace, 'patch' | 'area'>[]): number[] {
    const keyOf = ({ cell, centre, normal }: (typeof faces)[number]): string => `${cell} ${centre} ${normal}`;
    const indices = new Map(this.faces.map((face, f) => [keyOf(face), f]));
    return faces.map((face) => indices.get(keyOf(face))!);
  }

  setTime(time: number): void {
    if (!this.driven || time === this.time) return;
    this.evaluate((this.time = time), (_, reason) => {
      throw new Divergence(reason);
    });
  }

  private evaluate(time: number, fail: (patch: Patch, reason: string) => never): void {
    const { faces, values, mesh } = this;
    const { dimension } = mesh;
    const [pressure, through, , opens] = values.slice(dimension);
    let [net, gross, low, high] = [0, 0, Infinity, -Infinity];
    this.speed = 0;
    faces.forEach(({ patch, centre, normal, area, cell }, f) => {
      const { boundary } = patch;
      if (boundary.kind === 'periodic') return;
      const givenAt = (point: Point): number[] =>
        values.slice(0, dimension + 1).map((_, k) => {
          const value = boundary.values[k]?.(...point, time) ?? 0;
          return Number.isFinite(value)
            ? value
            : fail(patch, `a boundary value is ${value} at ${describePoint(point, dimension)}`);
        });
      const outward = (state: number[]): number =>
        normal.reduce((sum, n, a) => sum + (a < dimension ? n * state[a] : 0), 0);
      const onFace = givenAt(centre);
      const own = mesh.primal ? givenAt(mesh.centre(cell)) : onFace;
      const leak = boundary.kind === 'wall' ? outward(own) : 0;
      for (let a = 0; a < dimension; a++) values[a][f] = own[a] - leak * normal[a];
      pressure[f] = own[dimension] - this.levels[f];
      through[f] = boundary.kind === 'wall' ? 0 : outward(onFace);
      net += through[f] * area;
      gross += Math.abs(through[f]) * area;
      this.speed = Math.max(this.speed, Math.hypot(...own.slice(0, dimension)));
      if (opens[f]) [low, high] = [Math.min(low, pressure[f]), Math.max(high, pressure[f])];
    });
    if (high > low) this.speed = Math.max(this.speed, Math.sqrt(high - low));
    if (!this.floats || net === 0) return;
    const surface = faces.reduce((sum, { area }) => sum + area, 0);
    if (Math.abs(net) > MOST_IMBALANCE * gross && Math.abs(net) > 1e-12 * this.speed * surface) {
      const { patch } = faces.find((_, f) => through[f] * net > 0)!;
      fail(
        patch,
        `a net flow of ${Math.abs(net).toPrecision(3)} ${net < 0 ? 'enters, and has nowhere to go' : 'leaves, and has nowhere to come from'}: make a boundary an outflow, or balance the velocities`,
      );
    }
    for (let f = 0; f < faces.length; f++) through[f] -= (net / gross) * Math.abs(through[f]);
  }
}
