// The cases behind packages/io/samples/format-1. Meshes are not square, so a transposed layout changes the result.
type CaseData = Record<string, unknown>;

const TRANSIENT = { steps: 10 };
/** Ends far from convergence, where the result still depends on the state of the iteration. */
const STEADY = { steps: 10, residual: 1e-13 };

const gasInitial = { rho: '1 + 0.2 * sin(2 * pi * x)', u: 0.5, p: '1 + 0.1 * cos(2 * pi * y)' };
const farField = { use: 'farfield', state: { rho: 1, u: 0.5, v: 0, p: 1 } };
const gasChannel = {
  equations: 'euler',
  mesh: { use: 'box', cells: [4, 3] },
  initial: gasInitial,
  boundaries: { bottom: 'slip', default: farField },
};
const shockTube = { problem: 'sod', mesh: { cells: [16] } };
const quadrants = { problem: 'four-quadrants', mesh: { cells: [6, 5] } };
const doubleRarefaction = {
  equations: 'euler',
  initial: { rho: 1, u: 'x < 0.5 ? -6 : 6', p: 0.01 },
  boundaries: { default: 'outflow' },
};
const cavity = {
  equations: { use: 'incompressible', viscosity: 0.02 },
  mesh: { use: 'cartesian', cells: [6, 5] },
  initial: { u: 0, v: 0 },
  boundaries: { top: { use: 'wall', velocity: [1, 0] }, default: 'wall' },
};
/** The lid's peak speed, which some solvers track, occurs before the checkpoint. */
const pulsedCavity = {
  ...cavity,
  boundaries: { top: { use: 'wall', velocity: ['2 * exp(-((t - 0.1) / 0.1)^2)', 0] }, default: 'wall' },
};
const cavity3d = {
  ...cavity,
  mesh: { use: 'cartesian', cells: [4, 3, 2] },
  boundaries: { top: { use: 'wall', velocity: [1, 0, 0.3] }, default: 'wall' },
};
const triangleCavity = { ...cavity, mesh: { use: 'box', cells: [4, 3], jitter: 0.1 } };
const heatedCavity = {
  ...cavity,
  equations: { use: 'incompressible', viscosity: 0.05, diffusivity: 0.07, buoyancy: [0, 10] },
  initial: { u: 0, v: 0, T: 0.5 },
  boundaries: {
    left: { use: 'wall', temperature: 1 },
    right: { use: 'wall', temperature: 0 },
    default: 'wall',
  },
};
const channel = {
  ...cavity,
  boundaries: {
    left: { use: 'inflow', velocity: ['6 * y * (1 - y) * (1 + sin(9 * t))', 0] },
    right: 'outflow',
    default: 'wall',
  },
};
const periodicVortices = { problem: 'taylor-green', mesh: { cells: [8, 6] } };
const nodalCavity = { ...cavity, mesh: { use: 'cartesian', cells: [7, 6] } };
const finiteElements = { ...gasChannel, discretization: 'cbs-ale', integrator: { use: 'bdf2', dt: 0.05 } };
const panel = {
  problem: { use: 'panel-flutter', elements: 4, duration: 1 },
  mesh: { cells: [6, 3], lower: [-0.25, 0], upper: [1.25, 0.6], map: ['x', 'y'] },
  structure: { elements: 6 },
  metrics: { frequency: null },
};

/** Couplings that have an iteration of their own for steady cases. */
const iteratedCouplings: Record<string, CaseData> = {
  ac: { ...cavity, coupling: 'ac' },
  'ac-projection': { ...cavity, preset: 'ac-projection' },
  'beam-warming': { ...nodalCavity, preset: 'upwind-compact' },
  cbs: { ...cavity, preset: 'cbs' },
  coupled: { ...heatedCavity, preset: 'coupled-thermal' },
  'damped-ac': { ...cavity, coupling: 'damped-ac' },
  'fsac-pp': { ...cavity, preset: 'mcb' },
  'implicit-ac': { ...triangleCavity, preset: 'implicit-ac' },
  piso: { ...cavity, coupling: 'piso' },
  simple: { ...cavity, coupling: 'simple' },
  simplec: { ...triangleCavity, coupling: 'simplec' },
  cvfem: { ...triangleCavity, preset: 'cvfem' },
};

const transientCases: Record<string, CaseData> = {
  ...iteratedCouplings,
  'finite-volume-1d-fallback': {
    ...doubleRarefaction,
    mesh: { use: 'cartesian', cells: [16] },
    reconstruction: 'upwind5',
  },
  'finite-volume-3d': {
    equations: 'euler',
    mesh: { use: 'cartesian', cells: [4, 3, 2], stretch: [2, 1, 1] },
    initial: { ...gasInitial, w: '0.2 * z' },
    reconstruction: 'muscl',
    boundaries: { default: 'slip', left: 'periodic', right: 'periodic' },
  },
  'finite-volume-bdf2': { ...shockTube, reconstruction: 'constant', integrator: { use: 'bdf2', cfl: 0.2 } },
  'finite-difference': { ...quadrants, discretization: 'finite-difference' },
  'unstructured-cell': { ...gasChannel, discretization: 'unstructured' },
  'unstructured-vertex': { ...gasChannel, discretization: { use: 'unstructured', placement: 'vertex' } },
  'unstructured-mesh-file': {
    ...gasChannel,
    mesh: { use: 'file', path: 'mesh.su2' },
    discretization: 'unstructured',
  },
  'adaptive-stencil': {
    equations: { use: 'wave', speed: 'y < 0.5 ? 1 : 2', sources: [{ at: [0.4, 0.4], signal: 'cos(9 * t)' }] },
    mesh: { use: 'cartesian', cells: [7, 6] },
    initial: { ux: 0 },
    boundaries: { default: 'outflow' },
    preset: 'adaptive-stencil',
    integrator: { dt: 0.02 },
  },
  'central-rk': { ...shockTube, preset: 'central-rk' },
  'enov-ck': { problem: 'harten-wave', mesh: { cells: [17] }, discretization: { use: 'enov-ck', order: 5 } },
  'hybrid-eno': {
    problem: 'burgers-two-shocks',
    mesh: { cells: [64] },
    preset: 'hybrid-eno',
    discretization: { levels: 3, addAbove: 0.01, removeBelow: 0.05 },
  },
  'amr-hierarchy-1d': {
    ...shockTube,
    mesh: { cells: [32] },
    adaptivity: { use: 'amr-hierarchy', levels: 2, ratio: 2, patch: 8, every: 3 },
    reconstruction: 'muscl',
  },
  'amr-hierarchy-2d': {
    equations: { use: 'advection', velocity: [1, 0.5] },
    mesh: { use: 'cartesian', cells: [12, 8] },
    initial: { q: 'sin(2 * pi * x) * cos(2 * pi * y)' },
    boundaries: { default: 'periodic' },
    adaptivity: { use: 'amr-hierarchy', levels: 1, ratio: 2, patch: 4, every: 3, buffer: 0 },
    indicator: { use: 'region', level: '(x - 0.15 - 2 * t)^2 + (y - 0.25)^2 < 0.01 ? 1 : 0' },
    reconstruction: 'muscl',
  },
  quadtree: {
    problem: 'rotating-hump',
    mesh: { cells: [6, 5] },
    preset: 'quadtree',
    adaptivity: { levels: 2, every: 3 },
    indicator: { use: 'gradient', threshold: 0.1 },
  },
  'compact-slopes': {
    ...quadrants,
    discretization: 'compact-slopes',
    integrator: { use: 'runge-kutta', a: [[], [0.5]], b: [0, 1] },
  },
  'cbs-ale-fixed': { ...finiteElements, discretization: { use: 'cbs-ale', form: 'discontinuous' } },
  'cbs-ale-prescribed': {
    ...finiteElements,
    mesh: { use: 'box', cells: [4, 3], shape: 'quadrilateral' },
    discretization: { use: 'cbs-ale', elements: 'serendipity' },
    motion: { use: 'prescribed', shift: [0, '0.05 * sin(5 * t) * sin(pi * x) * (1 - y)'] },
  },
  'cbs-ale-panel': panel,
  'cbs-ale-panel-iterated': { ...panel, motion: { scheme: 'iterated', tolerance: 0.05 } },
  projection: { ...channel, coupling: 'projection', integrator: { dt: 0.01 } },
  'projection-3d': { ...cavity3d, coupling: 'projection' },
  'projection-bdf2': { ...cavity, coupling: 'projection', integrator: 'bdf2' },
  'projection-colocated': { ...triangleCavity, coupling: 'projection', discretization: 'colocated' },
  'mass-flux-projection': { ...cavity, coupling: 'mass-flux-projection' },
  'mass-flux-projection-colocated': {
    ...cavity,
    coupling: 'mass-flux-projection',
    discretization: 'colocated',
  },
  'compact-pressure': { ...heatedCavity, preset: 'compact-pressure' },
  'compact-projection': { ...nodalCavity, preset: 'weno-compact' },
  'compact-projection-mapped': {
    ...nodalCavity,
    mesh: { use: 'mapped', cells: [7, 6], map: ['x + 0.3 * y', 'y'] },
    preset: 'weno-compact',
  },
  'eno-projection': { ...periodicVortices, preset: 'eno-projection' },
  'null-space-filter': { ...periodicVortices, preset: 'null-space-filter' },
  'rhie-chow-projection': {
    ...pulsedCavity,
    coupling: 'rhie-chow-projection',
    stop: { time: 100, steps: 40 },
  },
  'large-beta': {
    ...cavity,
    coupling: { use: 'large-beta', beta: 10 },
    rheology: { use: 'carreau', index: 0.7, time: 2 },
  },
  'approximate-lu': { ...nodalCavity, preset: 'staggered-compact' },
  'approximate-lu-3d': {
    ...nodalCavity,
    mesh: { use: 'cartesian', cells: [6, 5, 4] },
    initial: { u: 0, v: 0, w: 'x * (1 - x) * y * (1 - y) * sin(2 * pi * z)' },
    boundaries: { ...cavity3d.boundaries, front: 'periodic', back: 'periodic' },
    preset: 'staggered-compact',
  },
  'ac-pulsed': { ...pulsedCavity, coupling: 'ac', integrator: { dt: 0.05 } },
  'ac-3d': { ...cavity3d, coupling: 'ac', integrator: 'backward-euler' },
  'simple-3d': { ...cavity3d, coupling: 'simple', integrator: 'implicit-midpoint' },
  'signal-metrics': {
    problem: 'sine-advection',
    mesh: { cells: [8] },
    integrator: { dt: 0.05 },
    output: { every: 0.5, fields: false },
    metrics: {
      probe: { use: 'probe', field: 'q', at: [0.3] },
      mean: { use: 'mean', of: 'probe' },
      amplitude: { use: 'amplitude', of: 'probe' },
      peak: { use: 'peak', of: 'probe' },
      frequency: { use: 'strouhal', of: 'probe' },
    },
    stop: { time: 5, steps: 100 },
  },
};

const steadyCases: Record<string, CaseData> = {
  ...iteratedCouplings,
  // Mixing starts only once the residual is small.
  'simple-anderson': {
    ...cavity,
    coupling: { use: 'simple', acceleration: 3 },
    stop: { ...STEADY, steps: 50 },
  },
  ac: { ...cavity, coupling: { use: 'ac', steadyResidual: 'divergence' } },
  // The updates oscillate, so the Aitken relaxation factor is below 1.
  'implicit-ac': {
    ...cavity,
    equations: { use: 'incompressible', viscosity: 1e-5 },
    initial: { u: '3 * sin(9 * y)', v: '3 * cos(11 * x)' },
    coupling: 'implicit-ac',
    reconstruction: 'weno5',
  },
  unstructured: { ...gasChannel, discretization: 'unstructured' },
  'cbs-ale': { ...gasChannel, discretization: { use: 'cbs-ale', iteration: 'explicit' } },
  projection: { ...cavity, coupling: 'projection' },
};

/** Each is checkpointed after half of `stop.steps`. */
export const CHECKPOINT_CASES: Record<string, CaseData> = Object.fromEntries([
  ...Object.entries(transientCases).map(([name, data]) => [name, { stop: TRANSIENT, ...data }]),
  ...Object.entries(steadyCases).map(([name, data]) => [`${name}-steady`, { stop: STEADY, ...data }]),
]);

export interface DirectoryCase {
  readonly data: CaseData;
  readonly rankCount: number;
  /** The step after which the command receives SIGINT. Without it, the run finishes. */
  readonly interruptStep?: number;
}

const series = { stop: { time: 0.2 }, output: { every: 0.04 } };
const probedShockTube = {
  ...shockTube,
  ...series,
  metrics: { density: { use: 'probe', field: 'rho', at: [0.6] } },
};

/** Whole output directories, as the command leaves them. */
export const DIRECTORY_CASES: Record<string, DirectoryCase> = {
  'directory-finished': { data: probedShockTube, rankCount: 1 },
  'directory-interrupted': { data: probedShockTube, rankCount: 1, interruptStep: 6 },
  'directory-mpi-finite-volume': {
    data: {
      ...quadrants,
      ...series,
      output: { every: 0.1 },
      mesh: { cells: [5, 9] },
      reconstruction: 'muscl',
    },
    rankCount: 2,
    interruptStep: 6,
  },
  'directory-mpi-projection': {
    data: {
      ...cavity,
      mesh: { use: 'cartesian', cells: [5, 9] },
      coupling: 'projection',
      integrator: { dt: 0.02 },
      stop: series.stop,
    },
    rankCount: 2,
    interruptStep: 5,
  },
};

/** Two quadrilaterals and two triangles, for the case that names a mesh file. */
export const MESH_FILE = `NDIME= 2
NELEM= 4
9 0 1 5 4
5 1 2 6
5 1 6 5
9 2 3 7 6
NPOIN= 8
0 0
0.3 0
0.6 0
1 0
0 0.4
0.35 0.4
0.7 0.4
1 0.4
NMARK= 2
MARKER_TAG= bottom
MARKER_ELEMS= 3
3 0 1
3 1 2
3 2 3
MARKER_TAG= outer
MARKER_ELEMS= 5
3 3 7
3 7 6
3 6 5
3 5 4
3 4 0
`;
