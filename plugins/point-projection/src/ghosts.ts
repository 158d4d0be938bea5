// Boundary conditions as ghost cells. Each is the mirror image of a cell inside: even, or odd about a given value.
import {
  describePoint,
  Divergence,
  type Expression,
  InputError,
  type Patch,
  type Point,
} from '@fluxloom/core';
import { type Block, call, type Call, type Triple, View } from '@fluxloom/kernel';
import { withItem } from '@fluxloom/plugin-cartesian';
import type { PointGrid, Side } from './grid.js';
import { dot, frameAt, mappingOf } from './mapping.js';
import { MappedSlipWall } from './slip-wall.js';

/** An upper bound on the memory of one boundary point: its planes, its objects, and the garbage collector's margin. */
const DOUBLES_PER_POINT = 80;

const mirror = (inside: number, sign: number, value: number): number => sign * inside + (1 - sign) * value;

function reflect(velocity: number[], normal: number[]): number[] {
  const through = velocity.reduce((sum, u, k) => sum + u * normal[k], 0);
  return velocity.map((u, k) => u - 2 * through * normal[k]);
}

/** Planes over one side, ghost rows included. */
interface Face extends Side {
  readonly axis: number;
  readonly high: boolean;
  readonly values: View[];
  readonly normal: View[];
  /** On a slip side of a mapped mesh, where a mirror image does not give zero shear stress. */
  readonly slipWall?: MappedSlipWall;
  readonly transport: View;
  readonly holdsTemperature: boolean;
  readonly points: {
    at: number;
    position: Point;
    area: number[];
    /** On a Cartesian mesh, where `area` is a unit vector, the area of the face. Otherwise 1. */
    faceArea: number;
    patch: Patch;
    isInside: boolean;
  }[];
}

export class Ghosts {
  readonly driven: boolean;
  /** The pressure of the outflows, if there are any. */
  readonly outflowPressure?: number;
  /** The largest speed that a boundary prescribes, so far. */
  speed = 0;
  private readonly faces: Face[][];
  private time = 0;

  /** `sources[k]` is the place of the k-th evolved field among the equations' fields. */
  constructor(
    private readonly grid: PointGrid,
    private readonly sources: readonly number[],
  ) {
    // A thin mesh has more boundary points than cells, and V8 aborts if their objects exhaust its heap.
    const pointCounts = grid.sides.map(([{ kind }], axis) =>
      kind === 'periodic' ? 0 : 2 * this.sheetOf(axis).extent.reduce((a, b) => a * b),
    );
    grid.machine.checkRoom(DOUBLES_PER_POINT * pointCounts.reduce((a, b) => a + b));
    this.faces = grid.sides.map((pair, axis) => pair.map((side, end) => this.faceOf(side, axis, end === 1)));
    const patches = this.faces.flat().flatMap((face) => face.patches);
    const valuesOf = ({ boundary }: Patch): readonly (Expression | undefined)[] =>
      'values' in boundary ? boundary.values : [];
    this.driven = patches.some((patch) => valuesOf(patch).some((value) => value?.variables.has('t')));
    for (const patch of this.faces
      .flat()
      .flatMap(({ kind, patches }) => (kind === 'outflow' ? patches : []))) {
      const given = valuesOf(patch)[grid.axes.length];
      const pressure = given?.(0, 0, 0, 0) ?? 0;
      if (given?.variables.size || pressure !== (this.outflowPressure ??= pressure))
        patch.refuse(
          'this method takes one constant pressure at all outflows; projection, simple and coupled take any',
        );
    }
    this.evaluate((fault) => new InputError(fault, ['boundaries']));
  }

  setTime(time: number): void {
    if (!this.driven || time === this.time) return;
    this.time = time;
    this.evaluate((fault) => new Divergence(fault));
  }

  /** For the velocity, and the temperature if it follows. */
  fields(planes: readonly View[]): Call[] {
    const { length } = this.grid.axes;
    return this.fill(this.grid.axes, (face, counts, inside, ghost, layer) =>
      planes.flatMap((plane, k) => {
        if (face.kind === 'slip' && k < length) {
          if (k > 0) return [];
          const velocity = planes.slice(0, length);
          const mirrored = velocity.map(ghost);
          return face.slipWall
            ? face.slipWall.createGhostCall(counts, velocity.map(inside), mirrored, layer)
            : call(reflect, counts, [velocity.map(inside), face.normal], mirrored);
        }
        const isOdd = k < length ? face.kind === 'given' : face.holdsTemperature;
        return call(mirror, counts, [inside(plane), isOdd ? -1 : 1, face.values[k]], ghost(plane));
      }),
    );
  }

  /** For the transport along one axis. */
  transport(axis: number, plane: View): Call[] {
    return this.fill([axis], ({ kind, transport }, counts, inside, ghost) => [
      call(
        mirror,
        counts,
        [inside(plane), kind === 'given' || kind === 'slip' ? -1 : 1, transport],
        ghost(plane),
      ),
    ]);
  }

  /** For a pressure, or with `sign` -1 for a transport that no boundary feeds. */
  homogeneous(axes: readonly number[], plane: View, sign: 1 | -1): Call[] {
    return this.fill(axes, ({ kind }, counts, inside, ghost) => [
      call(
        mirror,
        counts,
        [inside(plane), kind === 'periodic' ? 1 : kind === 'outflow' ? -sign : sign, 0],
        ghost(plane),
      ),
    ]);
  }

  /** Layer by layer, so that a grid thinner than its margin reads ghosts that are already filled. */
  private fill(
    axes: readonly number[],
    callsFor: (
      face: Face,
      counts: Triple,
      inside: (plane: View) => View,
      ghost: (plane: View) => View,
      layer: number,
    ) => Call[],
  ): Call[] {
    const { margin, counts } = this.grid.cells;
    return axes.flatMap((axis) => {
      const [n, { origin, extent }] = [counts[axis], this.sheetOf(axis)];
      return Array.from({ length: margin }, (_, layer) =>
        this.faces[axis].flatMap((face) => {
          const row =
            (i: number) =>
            (plane: View): View =>
              plane.from(withItem(origin, axis, i));
          const readsLow = face.high === (face.kind === 'periodic');
          return callsFor(
            face,
            extent,
            row(readsLow ? layer : n - 1 - layer),
            row(face.high ? n + layer : -1 - layer),
            layer,
          );
        }),
      ).flat();
    });
  }

  /** A side takes in the ghost rows of the axes before it, which fills the corners. */
  private sheetOf(axis: number): { origin: Triple; extent: Triple } {
    const { margin, counts } = this.grid.cells;
    return {
      origin: counts.map((_, other) => (other < axis ? -margin : 0)) as unknown as Triple,
      extent: counts.map((n, other) =>
        other === axis ? 1 : other < axis ? n + 2 * margin : n,
      ) as unknown as Triple,
    };
  }

  private faceOf(side: Side, axis: number, high: boolean): Face {
    const { machine, mesh, axes, cells, sides } = this.grid;
    const { origin, extent } = this.sheetOf(axis);
    const size = side.kind === 'periodic' ? 0 : extent[0] * extent[1] * extent[2];
    const plane = (): View =>
      new View(machine.allocate(size || 1), 0, size ? [1, extent[0], extent[0] * extent[1]] : [0, 0, 0]);
    const [normal, mapping] = [axes.map(plane), mappingOf(mesh.structure!)];
    const slipWall =
      side.kind === 'slip' && !mesh.axes
        ? new MappedSlipWall(this.grid, axis, high, normal, plane)
        : undefined;
    const points = Array.from({ length: size }, (_, at) => {
      const cell = [
        at % extent[0],
        Math.floor(at / extent[0]) % extent[1],
        Math.floor(at / extent[0] / extent[1]),
      ].map((i, other) => i + origin[other]);
      const indices = cell.map((i, other) => {
        const n = cells.counts[other];
        const wrapped =
          sides[other]?.[0].kind === 'periodic' ? ((i % n) + n) % n : Math.max(0, Math.min(n - 1, i));
        return other === axis ? Number(high) * n : wrapped + 0.5;
      });
      const position = mapping(indices) as Point;
      // The frame is taken just inside, where a collapsed side still has one.
      const frame = mesh.axes
        ? undefined
        : frameAt(mapping, axes.length, indices.with(axis, indices[axis] + (high ? -1e-9 : 1e-9)));
      const area = frame
        ? frame.gradients[axis].map((entry) => entry * frame.volume)
        : axes.map((other) => Number(other === axis));
      normal.forEach((view, k) => ((view.base as Block).data[at] = area[k] / Math.hypot(...area) || 0));
      slipWall?.setGeometry(at, indices);
      const patch = side.patches.find(({ where }) => !where || where(...position, 0))!;
      return {
        at,
        position,
        area,
        faceArea:
          mesh.axes?.reduce(
            (product, { widths }, other) =>
              other === axis ? product : product * widths[Math.floor(indices[other])],
            1,
          ) ?? 1,
        patch,
        isInside: cell.every((i, other) => i >= 0 && i < cells.counts[other]),
      };
    });
    const holds = side.patches.map(({ boundary, refuse }) => {
      if ('heatFlux' in boundary) refuse('this method takes no heat flux; simple and coupled do');
      return (
        'values' in boundary &&
        this.sources.length > axes.length &&
        boundary.values[this.sources.at(-1)!] !== undefined
      );
    });
    if (holds.includes(!holds[0]))
      side.patches[0].refuse('this method needs a temperature on all of a side, or on none of it');
    return {
      ...side,
      axis,
      high,
      points,
      normal,
      slipWall,
      values: this.sources.map(plane),
      transport: plane(),
      holdsTemperature: holds[0],
    };
  }

  private evaluate(failure: (fault: string) => Error): void {
    const { axes } = this.grid;
    let [net, gross] = [0, 0];
    for (const face of this.faces.flat()) {
      for (const { at, position, area, faceArea, patch, isInside } of face.points) {
        const given = 'values' in patch.boundary ? patch.boundary.values : [];
        const values = this.sources.map((source) => given[source]?.(...position, this.time) ?? 0);
        if (!values.every(Number.isFinite))
          throw failure(`a boundary value is not a number at ${describePoint(position, axes.length)}`);
        const [through, speed] = [dot(area, values), Math.hypot(...values.slice(0, axes.length))];
        if (
          patch.boundary.kind === 'wall' &&
          Math.abs(through) > 1e-6 * Math.hypot(...area) * Math.max(speed, this.speed) &&
          speed > 1e-12
        )
          patch.refuse(
            `a wall moves within its own plane, and this one does not at ${describePoint(position, axes.length)}`,
          );
        const transport = patch.boundary.kind === 'wall' ? 0 : through;
        values.forEach((value, k) => ((face.values[k].base as Block).data[at] = value));
        (face.transport.base as Block).data[at] = transport;
        this.speed = Math.max(this.speed, speed);
        if (isInside)
          [net, gross] = [
            net + (face.high ? -1 : 1) * faceArea * transport,
            gross + faceArea * Math.abs(transport),
          ];
      }
    }
    if (this.outflowPressure === undefined && Math.abs(net) > 0.01 * gross)
      throw failure(`a net volume of ${net.toPrecision(3)} flows in, and there is no outflow for it`);
  }
}
