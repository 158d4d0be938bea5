// Ghost velocities that give zero normal velocity and zero shear stress on a side of a mapped mesh.
//
// Zero shear stress is (∂u/∂n)ₜ = S u, where S = ∇n is the wall's shape operator. The grid line that leaves the wall has
// the tangent e = eₙ n + Σ c_b ∂x/∂ξ_b, so along it (∂u/∂ξ)ₜ = eₙ S u + Σ c_b (∂u/∂ξ_b)ₜ, summed over the wall's indices b.
import { type Block, call, type Call, type Triple, type View } from '@fluxloom/kernel';
import type { PointGrid } from './grid.js';
import { derivativeOf, dot, frameAt, mappingOf } from './mapping.js';

/** One term of c_b ∂u/∂ξ_b: `weight` × (`adjacent` − `centre`), in each of the two rows nearest to the wall. */
interface TangentialStencil {
  readonly weight: number;
  readonly rows: { adjacent: number[]; centre: number[] }[];
}

/** `depth` is the distance of `velocity` from the wall, in cells. */
function computeGhostVelocity(
  velocity: number[],
  normal: number[],
  curvature: number[][],
  stencils: TangentialStencil[],
  depth: number,
): number[] {
  const multiply = (row: number[], vector: number[]): number =>
    row.reduce((sum, entry, k) => sum + entry * vector[k], 0);
  const obliqueSlope = velocity.map((_, k) =>
    stencils.reduce((sum, { weight, rows }) => {
      const [first, second] = rows.map(({ adjacent, centre }) => adjacent[k] - centre[k]);
      return weight === 0 ? sum : sum + weight * (1.5 * first - 0.5 * second);
    }, 0),
  );
  const wallVelocity = velocity.map(
    (own, k) => own + depth * (obliqueSlope[k] + multiply(curvature[k], velocity)),
  );
  const slope = obliqueSlope.map((value, k) => value + multiply(curvature[k], wallVelocity));
  const normalPart = multiply(normal, velocity) + depth * multiply(normal, slope);
  return velocity.map((own, k) => own + 2 * (depth * slope[k] - normalPart * normal[k]));
}

export class MappedSlipWall {
  /** The wall's own indices. */
  private readonly tangentAxes: number[];
  /** eₙ S */
  private readonly curvature: View[][];
  /** For each tangent axis, the weights of the lower and the higher point. */
  private readonly weights: View[][];

  /** `createPlane` allocates one number for each point of the side. */
  constructor(
    private readonly grid: PointGrid,
    private readonly axis: number,
    private readonly isHigh: boolean,
    private readonly normal: View[],
    createPlane: () => View,
  ) {
    this.tangentAxes = grid.axes.filter((other) => other !== axis);
    this.curvature = grid.axes.map(() => grid.axes.map(createPlane));
    this.weights = this.tangentAxes.map(() => [createPlane(), createPlane()]);
  }

  /** Computes the coefficients of point number `point` of the side, which is at `indices` in the mesh. */
  setGeometry(point: number, indices: readonly number[]): void {
    const { grid, axis, tangentAxes } = this;
    const mapping = mappingOf(grid.mesh.structure!);
    const store = (view: View, value: number): void => {
      // A side that collapses to a line or a point has no frame, and stays a mirror.
      (view.base as Block).data[point] = Number.isFinite(value) ? value : 0;
    };
    const { gradients } = frameAt(mapping, grid.axes.length, indices);
    const across = gradients[axis];
    const outward = this.isHigh ? 1 : -1;
    /** ∇ξ_b = dualTangent + obliqueness · ∇ξ_axis, where the dual tangent lies in the wall. */
    const obliqueness = tangentAxes.map((b) => dot(gradients[b], across) / dot(across, across));
    const dualTangents = tangentAxes.map((b, index) =>
      gradients[b].map((value, k) => value - obliqueness[index] * across[k]),
    );
    // The second fundamental form, times eₙ.
    const form = tangentAxes.map((a) =>
      tangentAxes.map(
        (b) =>
          (-outward * dot(across, derivativeOf(derivativeOf(mapping, a), b)(indices))) / dot(across, across),
      ),
    );
    for (const i of grid.axes) {
      for (const j of grid.axes) {
        const [left, right] = [i, j].map((k) => dualTangents.map((tangent) => tangent[k]));
        store(
          this.curvature[i][j],
          dot(
            left,
            form.map((row) => dot(row, right)),
          ),
        );
      }
    }
    // Differences are one-sided at the ends of the side, whose ghosts may not be filled yet.
    tangentAxes.forEach((b, index) => {
      const hasLower = Number(indices[b] > 1);
      const hasHigher = Number(indices[b] < grid.cells.counts[b] - 1);
      const weight = (-outward * obliqueness[index]) / (hasLower + hasHigher);
      store(this.weights[index][0], -hasLower * weight);
      store(this.weights[index][1], hasHigher * weight);
    });
  }

  /** Fills ghost layer number `layer` from its mirror image, `inside`. */
  createGhostCall(counts: Triple, inside: View[], ghost: View[], layer: number): Call {
    const { axis } = this;
    const rows = [0, Math.min(1, this.grid.cells.counts[axis] - 1)].map((row) =>
      inside.map((view) => view.shift(axis, this.isHigh ? layer - row : row - layer)),
    );
    const stencils = this.tangentAxes.flatMap((b, index) =>
      [-1, 1].map((shift, side) => ({
        weight: this.weights[index][side],
        rows: rows.map((centre) => ({ centre, adjacent: centre.map((view) => view.shift(b, shift)) })),
      })),
    );
    return call(
      computeGhostVelocity,
      counts,
      [inside, this.normal, this.curvature, stencils, layer + 0.5],
      ghost,
    );
  }
}
