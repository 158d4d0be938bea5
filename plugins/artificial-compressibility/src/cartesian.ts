// The rates on a Cartesian mesh, tile by tile. It needs no tables, and a stencil of any width has its true values.
import { type Context, type Flux, type Point, type Reconstruction, roles, type State } from '@fluxloom/core';
import { bind, call, type Call, type Program, type Triple, type View } from '@fluxloom/kernel';
import {
  grow,
  Maximum,
  PaddedGrid,
  patchAt,
  type Side,
  sidesOf,
  type Tile,
  Tiling,
  withItem,
} from '@fluxloom/plugin-cartesian';
import type { BoundaryFace, Condition } from './boundary.js';
import { fluxOnBoundary, type Inside, stateOnBoundary } from './formulas.js';
import { type Piece, PseudoSpace } from './space.js';
import type { MomentumFlux } from './surface.js';

/** A side that is not periodic. `reach` is the distance from the first centre to it, over that between the first two. */
interface Edge {
  readonly side: Side;
  readonly condition: ReturnType<PseudoSpace['boundary']['views']>;
  readonly shape: { normal: number[]; reach: number; inverseDepth: number };
}

export class CartesianSpace extends PseudoSpace {
  readonly planeSize: number;
  private readonly grid: PaddedGrid;
  private readonly tiling: Tiling;
  private readonly sides: Side[][];
  private readonly edges: Edge[] = [];
  private readonly scratch: View[][];
  private readonly spacings: { widths: View; inverseWidth: View; inverseGap: View }[];
  private readonly firstPlace: number;
  private readonly kernels;

  constructor(context: Context<unknown>, reconstruction: Reconstruction, flux: Flux) {
    super(context, context.use(roles.mesh), Math.min(2, reconstruction.order), flux);
    const { machine, mesh, size, fluid } = this;
    const axes = mesh.axes!;
    this.sides = sidesOf(axes, context.boundaries());
    const margin = Math.max(2, reconstruction.radius + 1);
    const grid = (this.grid = new PaddedGrid(
      machine,
      axes,
      this.sides.map(([low]) => low.periodic),
      margin,
    ));
    // No iteration does with fewer than three states.
    machine.checkRoom(3 * size * grid.planeSize);
    this.planeSize = grid.planeSize;
    this.firstPlace = grid.planes({ index: 0 }, 1)[0].offset;
    this.tiling = new Tiling(machine, grid);
    this.scratch = this.tiling.scratch(size * size + 1);
    this.spacings = axes.map((_, axis) => ({
      widths: grid.along(axis, (i) => grid.width(axis, i) / grid.extent(axis)),
      inverseWidth: grid.along(axis, (i) => 1 / grid.width(axis, i)),
      inverseGap: grid.along(axis, (i) => 2 / (grid.width(axis, i - 1) + grid.width(axis, i))),
    }));

    const closed = this.sides.flat().filter(({ periodic }) => !periodic);
    const faces = closed.map((side) => this.facesOn(side));
    this.setUp(faces.flat());
    closed.reduce((first, side, k) => {
      const { axis, high } = side;
      const [counts, n] = [withItem(grid.counts, axis, 1), grid.counts[axis]];
      const [outer, inner] = (high ? [n - 1, n - 2] : [0, 1]).map((i) => grid.width(axis, i));
      const shape = {
        normal: axes.map((_, a) => (a === axis ? (high ? 1 : -1) : 0)),
        reach: n > 1 ? outer / (outer + inner) : 0,
        inverseDepth: 2 / outer,
      };
      this.edges.push({
        side,
        shape,
        condition: this.boundary.views(first, withItem([1, counts[0], counts[0] * counts[1]], axis, 0)),
      });
      return first + faces[k].length;
    }, 0);

    this.kernels = bind(
      ({ reconstruct, radius, margin, kernel, physicsOf, viscosity, stateOnBoundary, fluxOnBoundary }) => {
        const insideOf = ([own, next]: number[][], reach: number): Inside => ({
          slid: own,
          carried: own.map((value, k) => value + reach * (value - next[k])),
        });
        return {
          /** What is given on the side is mirrored through that value, and a velocity that is not, evenly. */
          ghost(
            near: number[][],
            source: number[],
            condition: Condition,
            { normal, reach }: Edge['shape'],
          ): number[] {
            const state = stateOnBoundary(insideOf(near, reach), condition, normal);
            return source.map((value, k) =>
              k < normal.length && condition.opens + (normal[k] === 0 ? condition.slips : 0) > 0
                ? value
                : 2 * state[k] - value,
            );
          },
          /** Along the axis. */
          boundary(
            near: number[][],
            condition: Condition,
            { normal, reach, inverseDepth }: Edge['shape'],
            beta: number,
          ): number[] {
            const inside = insideOf(near, reach);
            const state = stateOnBoundary(inside, condition, normal);
            const sign = normal.reduce((sum, n) => sum + n);
            return fluxOnBoundary(inside, state, condition, normal, beta).map(
              (value, k) =>
                sign * (value - (k < normal.length ? viscosity * inverseDepth * (state[k] - near[0][k]) : 0)),
            );
          },
          /** `cells` has `margin` states on each side of the face, turned to it. */
          interior(cells: number[][], widths: number[], inverseGap: number, beta: number): number[] {
            const near = <T>(list: T[]): T[] => list.slice(margin - 1 - radius, margin + radius);
            const side = (line: number[][], sizes: number[]): number[] =>
              line[0].map((_, k) =>
                reconstruct(
                  near(line).map((state) => state[k]),
                  near(sizes),
                ),
              );
            const inputs = { solved: [], line: cells.slice(margin - 2, margin + 2) };
            const inviscid = kernel(physicsOf(beta))(
              side(cells, widths),
              side(cells.toReversed(), widths.toReversed()),
              inputs,
            );
            return inviscid.map((value, k) =>
              k < inviscid.length - 1
                ? value - viscosity * inverseGap * (cells[margin][k] - cells[margin - 1][k])
                : value,
            );
          },
          sum(
            own: number[],
            along: { low: number[]; high: number[]; inverseWidth: number }[],
            force: number[],
            beta: number,
          ): [number[], number] {
            const c = Math.sqrt(along.reduce((sum, _, a) => sum + own[a] * own[a], beta));
            return [
              own.map(
                (_, k) =>
                  along.reduce(
                    (sum, { low, high, inverseWidth }) => sum + (low[k] - high[k]) * inverseWidth,
                    0,
                  ) + (force[k] ?? 0),
              ),
              along.reduce(
                (sum, { inverseWidth }, a) =>
                  sum + (Math.abs(own[a]) + c + 2 * viscosity * inverseWidth) * inverseWidth,
                0,
              ),
            ];
          },
          copy: (state: number[]): number[] => state,
        };
      },
      {
        ...{ margin, stateOnBoundary, fluxOnBoundary },
        reconstruct: reconstruction.kernel,
        radius: reconstruction.radius,
        kernel: flux.kernel,
        physicsOf: fluid.pseudoPhysics!,
        viscosity: fluid.viscosity,
      },
    );
  }

  placeOf(cell: number): number {
    const { counts, strides } = this.grid;
    const row = Math.floor(cell / counts[0]);
    return (
      this.firstPlace +
      cell -
      row * counts[0] +
      (row % counts[1]) * strides[1] +
      Math.floor(row / counts[1]) * strides[2]
    );
  }

  maximum(): Maximum {
    return new Maximum(this.machine, this.tiling);
  }

  program(consume: (piece: Piece) => Call[]): Program {
    return this.machine.program([
      [this.ghostCalls()],
      this.tiling.phase((tile) => this.tileCalls(tile, consume)),
    ]);
  }

  protected override evaluateBoundaryFluxes({ data }: State): (index: number) => MomentumFlux {
    const { grid, size, planeSize } = this;
    const faces = this.edges.flatMap((edge) => this.facesOn(edge.side).map(({ cell }) => ({ edge, cell })));
    return (index) => {
      const { side, shape } = faces[index].edge;
      const outward = side.high ? 1 : -1;
      const inward = grid.counts[side.axis] > 1 ? -outward * grid.strides[side.axis] : 0;
      const near = [0, inward].map((offset) =>
        Array.from(
          { length: size },
          (_, k) => data[this.placeOf(faces[index].cell) + offset + k * planeSize],
        ),
      );
      const given = this.boundary.values.map((values) => values[index]);
      const [through, slips, opens] = given.splice(size);
      const flux = this.kernels.boundary(near, { given, through, slips, opens }, shape, this.beta.data[0]);
      return { total: flux.slice(0, -1).map((component) => outward * component) };
    };
  }

  private facesOn(side: Side): BoundaryFace[] {
    const { axis, high, position } = side;
    const { counts } = this.grid;
    const faces: BoundaryFace[] = [];
    this.grid.forEach(
      (_at, _index, ...indices) => {
        const [i, j, k] = indices.with(axis, high ? counts[axis] - 1 : 0);
        const cell = i + counts[0] * (j + counts[1] * k);
        const centre = this.mesh.centre(cell).with(axis, position) as Point;
        const area = this.mesh.volume(cell) / this.grid.width(axis, high ? counts[axis] - 1 : 0);
        faces.push({
          patch: patchAt(side, centre),
          cell,
          centre,
          area,
          normal: [0, 0, 0].with(axis, high ? 1 : -1) as Point,
        });
      },
      withItem(counts, axis, 1),
    );
    return faces;
  }

  /** The cells `depth` in from a side; ghosts have negative depths. */
  private layer({ axis, high }: Side, depth: number, origin: Triple = [0, 0, 0]): View[] {
    const corner = withItem(origin, axis, high ? this.grid.counts[axis] - 1 - depth : depth);
    return this.grid.planes({ index: 0 }, this.size).map((plane) => plane.from(corner));
  }

  /** Layer by layer, so that on a grid thinner than the stencil a ghost can copy another ghost. */
  private ghostCalls(): Call[] {
    const { counts, margin } = this.grid;
    return Array.from({ length: margin }, (_, depth) =>
      this.sides.flat().map((side) => {
        const [box, ghosts] = [withItem(counts, side.axis, 1), this.layer(side, -1 - depth)];
        const edge = this.edges.find((each) => each.side === side);
        if (!edge)
          return call(this.kernels.copy, box, [this.layer(side, counts[side.axis] - 1 - depth)], ghosts);
        return call(
          this.kernels.ghost,
          box,
          [[this.layer(side, 0), this.layer(side, 1)], this.layer(side, depth), edge.condition, edge.shape],
          ghosts,
        );
      }),
    ).flat();
  }

  private tileCalls({ origin, counts, thread }: Tile, consume: (piece: Piece) => Call[]): Call[] {
    const { grid, size, kernels, betaView: beta } = this;
    const dimension = size - 1;
    const planes: Piece['planes'] = (base) => grid.planes(base, size).map((plane) => plane.from(origin));
    const [rate, ...fluxes] = Array.from({ length: size }, (_, k) =>
      this.scratch[thread].slice(k * size, (k + 1) * size),
    );
    const [own, stiffness] = [planes({ index: 0 }), this.scratch[thread].at(-1)!];
    const offsets = Array.from({ length: 2 * grid.margin }, (_, k) => k - grid.margin);

    const calls = fluxes.map((flux, axis) => {
      const turned = (views: View[]): View[] =>
        views.map((_, k) => views[k < dimension ? (k + axis) % dimension : k]);
      const { widths, inverseGap } = this.spacings[axis];
      const cells = offsets.map((by) => turned(own).map((plane) => plane.shift(axis, by)));
      const sizes = offsets.map((by) => widths.from(origin).shift(axis, by));
      return call(
        kernels.interior,
        grow(counts, axis, 1),
        [cells, sizes, inverseGap.from(origin), beta],
        turned(flux),
      );
    });
    for (const { side, shape, condition } of this.edges) {
      const { axis, high } = side;
      if (high ? origin[axis] + counts[axis] < grid.counts[axis] : origin[axis] > 0) continue;
      const { given, through, slips, opens } = condition;
      const here = {
        given: given.map((view) => view.from(origin)),
        through: through.from(origin),
        slips: slips.from(origin),
        opens: opens.from(origin),
      };
      const near = [0, 1].map((depth) => this.layer(side, depth, origin));
      calls.push(
        call(
          kernels.boundary,
          withItem(counts, axis, 1),
          [near, here, shape, beta],
          fluxes[axis].map((plane) => plane.shift(axis, high ? counts[axis] : 0)),
        ),
      );
    }
    const along = fluxes.map((low, axis) => ({
      low,
      high: low.map((plane) => plane.shift(axis, 1)),
      inverseWidth: this.spacings[axis].inverseWidth.from(origin),
    }));
    const force = this.force.values ? planes(this.force.values).slice(0, -1) : [];
    return [
      ...calls,
      call(kernels.sum, counts, [own, along, force, beta], [rate, stiffness]),
      ...consume({ counts, thread, planes, rate, stiffness, length: grid.length, free: 1 }),
    ];
  }
}
