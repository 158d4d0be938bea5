export type { Axis, End, SeparableLaplacian } from './laplacian.js';
export { type BandedOperator, resolveGhost, type SparseRow } from './banded.js';
export { createBandedInverse, createThreePointOperator, findBandedAxis } from './banded-inverse.js';
export { dividedPoisson } from './divided-poisson.js';
export { computeWavenumbers } from './fast-transform.js';
export { separablePoisson } from './poisson.js';
export { hasFastTransform } from './transforms.js';
export { incompleteLU, type Preconditioner } from './sparse/ilu.js';
export { krylov, type KrylovMethod, type SolveReport, type SparseSolver } from './sparse/krylov.js';
export {
  entryOf,
  type SparseMatrix,
  sparseMatrix,
  type SparsePattern,
  sparsePattern,
} from './sparse/matrix.js';
export { multigrid } from './sparse/multigrid.js';
export { lagrangeWeights, LineOperator, type LineRow } from './lines.js';
export { Modes } from './modes.js';
export { CirculantFactory } from './circulant.js';
