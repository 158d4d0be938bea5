// Well-balanced gravity on any mesh. Each cell has a hydrostatic profile through its own state: the polytrope with the
// local lapse rate. Gradients and limiters see the departures from it, faces see the cell moved along it, and the
// cell's weight is the profile's pressure on its faces. A polytropic atmosphere is then at rest on cells of any shape,
// and any other to third order in the face pressures.
import { computeBalancedFraction, type Equations, estimateLapseRate } from '@fluxloom/core';
import { bind, type Call, type Phase, type View } from '@fluxloom/kernel';
import { type FaceGrid, gathered, type Span } from './grid.js';
import { dot, type Stencil } from './stencils.js';

/** Neighbours whose potential drop is below this fraction of the largest say too little about the lapse rate. */
const MIN_RELATIVE_DROP = 0.3;
/** Terms of the polytrope's series. It replaces a power, whose rounding would depend on the back end. */
const SERIES_TERMS = [1, 2, 3, 4, 5, 6];

/** A cell's hydrostatic profile, and the potential drop from its centre to the point where it is read. */
export interface Level<T = number> {
  readonly lapseRate: T;
  /** The fraction of gravity that is balanced. */
  readonly fraction: T;
  readonly drop: T;
}

/** Fused: the change of a cell's primitive state along its profile. */
export type HydrostaticChange = (state: number[], level: Level) => number[];

type Table = View | number;

export class Gravity {
  readonly getChange: HydrostaticChange;
  /** For each face, the potential drop to its centre from the owner's, and from the neighbour's. */
  readonly faceDrops: [owner: Table, neighbour: Table];
  /** For each cell, what balancing adds to the rates of the conserved variables; `correctSource` writes it. */
  readonly sourceCorrection: View[];

  private readonly profile: { lapseRate: View; fraction: View };
  private readonly sides: { face: Int32Array; sign: Table; drop: Table }[];
  private readonly kernels;

  /** Undefined if there is no gravity, or none that a pressure can balance. */
  static create(grid: FaceGrid, equations: Equations): Gravity | undefined {
    const vector = getBalancedComponent(grid, equations.gas?.gravity ?? []);
    return vector.some(Boolean) ? new Gravity(grid, vector) : undefined;
  }

  private constructor(
    private readonly grid: FaceGrid,
    /** The part of gravity that is normal to all periodic directions. */
    readonly vector: readonly number[],
  ) {
    const { faceCount, cellCount, owner } = grid.tables;
    const [lapseRate, fraction] = grid.cellPlanes(2);
    this.profile = { lapseRate, fraction };
    this.sourceCorrection = grid.cellPlanes(grid.axes.length + 2);
    this.faceDrops = [
      grid.table(faceCount, (face) => this.getFaceDrop(owner[face], face)),
      grid.table(faceCount, (face) => this.getFaceDrop(grid.neighbour[face], face)),
    ];
    this.sides = grid.sides.map(({ face, sign }) => ({
      face,
      sign,
      drop: grid.table(cellCount, (cell) => this.getFaceDrop(cell, face[cell])),
    }));
    this.kernels = bind(
      ({ vector, P, SERIES_TERMS, computeBalancedFraction, estimateLapseRate, dot }) => {
        const getChange: HydrostaticChange = (state, { lapseRate, fraction, drop }) => {
          const x = (fraction * drop * state[0]) / state[P];
          /** (1 + lapseRate · x) ^ (exponent / lapseRate) - 1 */
          const sumSeries = (exponent: number): number =>
            SERIES_TERMS.toReversed().reduce(
              (tail, n) => (exponent - (n - 1) * lapseRate) * (x * (1 / n)) * (1 + tail),
              0,
            );
          return state.map((value, k) =>
            k === 0 ? value * sumSeries(1 - lapseRate) : k === P ? value * sumSeries(1) : 0,
          );
        };
        return {
          getChange,
          fitProfile: (
            state: number[],
            around: { values: number[]; drop: number }[],
            faceDrops: number[],
          ) => ({
            // The mean of the quotients. Their minmod would double the spurious flow at a kink in the temperature.
            lapseRate: estimateLapseRate(
              [
                around.reduce(
                  (sum, { values, drop }) =>
                    sum + (drop === 0 ? 0 : (values[P] / values[0] - state[P] / state[0]) / drop),
                  0,
                ),
              ],
              [around.reduce((count, { drop }) => count + (drop === 0 ? 0 : 1), 0)],
            ),
            fraction: computeBalancedFraction(
              state[0],
              state[P],
              2 * Math.max(...faceDrops.map((drop) => Math.abs(drop))),
            ),
          }),
          /** The work is done on the mass fluxes, not on the cell's momentum, so that E + ρφ is conserved. */
          correctSource(
            state: number[],
            { lapseRate, fraction }: Omit<Level, 'drop'>,
            sides: { sign: number; drop: number; area: number; massFlux: number; normal: number[] }[],
            inverseVolume: number,
          ): number[] {
            const forces = sides.map(
              ({ sign, drop, area }) => sign * area * getChange(state, { lapseRate, fraction, drop })[P],
            );
            const work = sides.reduce((sum, { sign, drop, massFlux }) => sum + sign * massFlux * drop, 0);
            return [
              0,
              ...vector.map(
                (g, axis) =>
                  inverseVolume *
                    dot(
                      forces,
                      sides.map(({ normal }) => normal[axis]),
                    ) -
                  fraction * state[0] * g,
              ),
              fraction * (inverseVolume * work - state[0] * dot(state.slice(1, P), vector)),
            ];
          },
        };
      },
      { vector, P: grid.axes.length + 1, SERIES_TERMS, computeBalancedFraction, estimateLapseRate, dot },
    );
    this.getChange = this.kernels.getChange;
  }

  /** The profiles of these cells, or of every cell, to be read at `drop`. */
  getLevel(drop: Table, cells?: Int32Array): Level<Table> {
    return { ...(cells ? gathered(this.profile, cells) : this.profile), drop };
  }

  /**
   * For each rank of the stencils of these cells, or of every cell: the member's profile, read halfway to the cell.
   * There the two meet, so a jump in density between them causes no departure in pressure. A value on the boundary has a
   * fraction of zero, and the cell goes all the way to it.
   */
  getStencilLevels(stencil: Stencil, cells?: Int32Array): Level<Table>[] {
    const { cellCount } = this.grid.tables;
    return stencil.map(({ places }) =>
      this.getLevel(
        this.grid.table(
          places.length,
          (item) =>
            this.getPotentialDrop(places[item], cells?.[item] ?? item) / (places[item] < cellCount ? 2 : 1),
        ),
        places,
      ),
    );
  }

  /** The potential drop from a cell's centre to a face. With values at vertices, a boundary face lies at its owner. */
  getFaceDrop(cell: number, face: number): number {
    const { placement, tables } = this.grid;
    if (placement === 'vertex' && face >= tables.interiorCount) return 0;
    return this.getDepth(tables.faceCentres, face) - this.getPotentialDepth(cell);
  }

  /** Fits each cell's profile to the primitive fields of the cells in its stencil. */
  fitProfiles(primitive: readonly View[], stencil: Stencil): Phase {
    const { grid } = this;
    const { cellCount } = grid.tables;
    const getCellDrop = (cell: number, other: number): number =>
      other < cellCount ? this.getPotentialDrop(cell, other) : 0;
    const minDrops = new Float64Array(cellCount).map(
      (_, cell) =>
        MIN_RELATIVE_DROP *
        Math.max(...stencil.map(({ places }) => Math.abs(getCellDrop(cell, places[cell])))),
    );
    const around = stencil.map(({ places }) => ({
      values: gathered(primitive, places),
      drop: grid.table(cellCount, (cell) => {
        const drop = getCellDrop(cell, places[cell]);
        return Math.abs(drop) > minDrops[cell] ? drop : 0;
      }),
    }));
    const faceDrops = this.sides.map(({ drop }) => drop);
    return grid.overCells((span) => [
      span.call(this.kernels.fitProfile, [primitive, around, faceDrops], this.profile),
    ]);
  }

  /** Writes `sourceCorrection` for a span of cells. `massFlux` is each face's, times its area. */
  correctSource(span: Span, primitive: readonly View[], massFlux: View): Call {
    const { area, normal, inverseVolume } = this.grid;
    const sides = this.sides.map(({ face, sign, drop }) => ({
      sign,
      drop,
      ...gathered({ area, massFlux, normal }, face),
    }));
    return span.call(
      this.kernels.correctSource,
      [primitive, this.profile, sides, inverseVolume],
      this.sourceCorrection,
    );
  }

  private getPotentialDrop(from: number, to: number): number {
    return this.getPotentialDepth(to) - this.getPotentialDepth(from);
  }

  /** g · x of an item of a cell plane: a cell's centre, or a boundary face's. */
  private getPotentialDepth(index: number): number {
    const { cellCount, interiorCount, centres, faceCentres } = this.grid.tables;
    return index < cellCount
      ? this.getDepth(centres, index)
      : this.getDepth(faceCentres, index - cellCount + interiorCount);
  }

  private getDepth(points: Float64Array, index: number): number {
    return this.vector.reduce((sum, g, axis) => sum + g * points[3 * index + axis], 0);
  }
}

/** No pressure can balance gravity along a periodic direction, so that component stays a plain source. */
function getBalancedComponent({ tables: { offsets }, axes }: FaceGrid, gravity: readonly number[]): number[] {
  const basis: number[][] = [];
  const removeBasis = (vector: number[]): number[] =>
    basis.reduce(
      (rest, direction) => rest.map((part, a) => part - dot(rest, direction) * direction[a]),
      vector,
    );
  for (let pair = 0; gravity.length > 0 && 3 * pair < offsets.length; pair++) {
    const offset = axes.map((a) => offsets[3 * pair + a]);
    const remainder = removeBasis(offset);
    const length = Math.hypot(...remainder);
    if (length > 1e-6 * Math.hypot(...offset)) basis.push(remainder.map((part) => part / length));
  }
  return removeBasis([...gravity]).map((part) =>
    Math.abs(part) > 1e-12 * Math.hypot(...gravity) ? part : 0,
  );
}
