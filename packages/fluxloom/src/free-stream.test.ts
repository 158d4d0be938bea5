// A uniform stream must stay uniform to round-off in every solver under every boundary kind. Solvers, boundary kinds
// and reconstructions come from the registry. Each pair of a solver and a boundary kind runs on one mesh with one
// reconstruction, taken in rotation; FREE_STREAM_MATRIX=full runs it on every mesh.
import { isInputError, Registry, resolveCase } from '@fluxloom/core/host';
import { builtInPlugins, compose } from 'fluxloom';
import { expect, test } from 'vitest';

type Data = Record<string, unknown>;

const IS_FULL_MATRIX = process.env.FREE_STREAM_MATRIX === 'full';
const TOLERANCE = 1e-11;
const registry = new Registry(builtInPlugins);
const getNames = (role: string): string[] => registry.inRole(role).map(({ name }) => name);

const WAVE = '0.05 * sin(2 * pi * x) * sin(2 * pi * y)';
const MESHES: Data[] = [
  { use: 'box', cells: [5, 4], shape: 'triangle', diagonals: 'random', jitter: 0.2 },
  { use: 'cartesian', cells: [8, 8] },
  { use: 'box', cells: [3, 2, 2], shape: 'tetrahedron', jitter: 0.15 },
  { use: 'mapped', cells: [8, 8], map: [`x + ${WAVE}`, `y + ${WAVE}`] },
  { use: 'cartesian', cells: [16] },
  { use: 'box', cells: [5, 4], shape: 'mixed', jitter: 0.15 },
  { use: 'cartesian', cells: [8, 8], stretch: 2 },
  { use: 'box', cells: [3, 3, 3], shape: 'prism', jitter: 0.15 },
  { use: 'cartesian', cells: [6, 6, 6] },
  { use: 'box', cells: [3, 3, 3], shape: 'hexahedron', jitter: 0.15 },
];

/** The equations, with the uniform values of the fields other than the velocity. */
const MEDIA: { equations: Data; scalars: Record<string, number>; hasVelocity: boolean }[] = [
  { equations: { use: 'euler' }, scalars: { rho: 1.3, p: 0.9 }, hasVelocity: true },
  { equations: { use: 'navier-stokes', viscosity: 0.01 }, scalars: { rho: 1.3, p: 0.9 }, hasVelocity: true },
  { equations: { use: 'incompressible', viscosity: 0.02 }, scalars: {}, hasVelocity: true },
  { equations: { use: 'advection' }, scalars: { q: 0.7 }, hasVelocity: false },
  { equations: { use: 'wave' }, scalars: { u: 0.7 }, hasVelocity: false },
];
type Medium = (typeof MEDIA)[number];

/** For each boundary kind, the cases that test it, in order of preference. */
function createCases(kind: string, { equations, scalars, hasVelocity }: Medium, mesh: Data): Data[] {
  const dimension = mesh.cells.length;
  const createStream = (direction: number[]) => {
    const velocity = hasVelocity ? direction.slice(0, dimension) : [];
    const state = { ...scalars, ...Object.fromEntries(velocity.map((value, axis) => ['uvw'[axis], value])) };
    return { velocity, state, inflow: { use: 'inflow', state } };
  };
  const oblique = createStream([0.4, 0.25, -0.15]);
  const parallel = createStream([dimension > 1 ? 0.4 : 0, 0, 0]);
  const withOblique = (...all: Data[]): Data[] =>
    all.map((boundaries) => ({ equations, mesh, initial: oblique.state, boundaries }));
  const withWalls = (...walls: unknown[]): Data[] =>
    walls.flatMap((wall) =>
      (dimension > 1 && hasVelocity
        ? [
            { left: parallel.inflow, right: 'outflow' },
            { left: parallel.inflow, right: parallel.inflow },
            { left: 'periodic', right: 'periodic' },
          ]
        : [{}]
      ).map((ends) => ({ equations, mesh, initial: parallel.state, boundaries: { ...ends, default: wall } })),
    );
  switch (kind) {
    case 'inflow':
      return withOblique({ default: oblique.inflow });
    case 'farfield':
      return withOblique({ default: { use: kind, state: oblique.state } });
    case 'outflow':
      return equations.use === 'incompressible'
        ? withOblique({ right: kind, default: oblique.inflow })
        : withOblique({ default: kind });
    case 'outflow with a pressure':
      return withOblique({
        right: { use: 'outflow', pressure: scalars.p ?? 0.6 },
        default: oblique.inflow,
      }).map((data) => ({ ...data, initial: { p: 0.6, ...data.initial } }));
    case 'inflow with a velocity':
      return withOblique({ default: { use: 'inflow', velocity: oblique.velocity } });
    case 'periodic':
      return withOblique({ default: kind });
    case 'wall':
      return equations.viscosity ? withWalls({ use: kind, velocity: parallel.velocity }) : withWalls(kind);
    default:
      return withWalls(kind);
  }
}

/** The compact divergence does not satisfy the metric identity of a curved mesh. */
const isKnownMiss = ({ coupling, discretization, mesh }: Data): boolean =>
  mesh.use === 'mapped' && (coupling?.use === 'compact-projection' || discretization === 'point-differences');

function isResolvable(data: Data): boolean {
  try {
    resolveCase(registry, { stop: { steps: 1 }, ...data });
    return true;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/** The largest deviation of a field from its initial value; undefined if the case is refused. */
async function measureDeviation(data: Data): Promise<number | undefined> {
  const solver = await compose({ ...data, stop: { steps: 3 } } as never, { backend: 'js' }).catch((error) => {
    if (!isInputError(error)) throw error;
  });
  if (!solver) return undefined;
  const { summary, solution } = await solver.run();
  if (summary.failure) return Infinity;
  return Math.max(
    ...Object.entries(solution.fields).flatMap(([name, values]) =>
      Array.from(values, (value) => Math.abs(value - (data.initial[name] ?? 0))),
    ),
  );
}

const rotate = <T>(items: T[], offset: number): T[] =>
  items.map((_, index) => items[(index + offset) % items.length]);

const KINDS = [
  ...registry
    .inRole('boundary')
    .map(({ name }) => name)
    .filter((name) => name !== 'interior'),
  'outflow with a pressure',
  'inflow with a velocity',
];
const SOLVERS: Data[] = [
  ...getNames('discretization').map((discretization) => ({ discretization })),
  ...['unstructured', 'hyperbolic'].map((use) => ({ discretization: { use, placement: 'vertex' } })),
  ...registry.inRole('coupling').map(({ name, examples }) => ({ coupling: { use: name, ...examples?.[0] } })),
  ...getNames('adaptivity').map((use) => ({
    adaptivity: { use, levels: 1 },
    indicator: { use: 'region', level: 'x + y < 0.6' },
  })),
];

test.for(SOLVERS.map((solver, index) => [JSON.stringify(solver), solver, index] as const))(
  '%s preserves a uniform stream',
  async ([, solver, solverIndex]) => {
    const failures: string[] = [];
    const testedKinds = new Set<string>();
    const media = MEDIA.filter(({ equations }) =>
      MESHES.some((mesh) => isResolvable({ ...solver, equations, mesh })),
    );
    // Scalar advection is used only by solvers that take nothing else.
    const usedMedia = media.some(({ hasVelocity }) => hasVelocity)
      ? media.filter(({ hasVelocity }) => hasVelocity)
      : media;
    expect(usedMedia).not.toEqual([]);
    for (const [kindIndex, kind] of KINDS.entries()) {
      const offset = solverIndex + kindIndex;
      for (const [meshIndex, mesh] of rotate(MESHES, offset).entries()) {
        const [medium] = rotate(usedMedia, offset + meshIndex);
        const cases = createCases(kind, medium, mesh)
          .map((data) => ({ ...data, ...solver }))
          .filter((data) => !isKnownMiss(data) && isResolvable(data));
        if (cases.length === 0) continue;
        const reconstruction = rotate(getNames('reconstruction'), 3 * offset + meshIndex).find((name) =>
          isResolvable({ ...cases[0], reconstruction: name }),
        );
        for (const data of cases.flatMap((data) => [{ ...data, reconstruction }, data])) {
          const deviation = await measureDeviation(data);
          if (deviation === undefined) continue;
          if (!(deviation <= TOLERANCE)) failures.push(`${kind}: ${deviation} in ${JSON.stringify(data)}`);
          testedKinds.add(kind);
          break;
        }
        if (testedKinds.has(kind) && !IS_FULL_MATRIX) break;
      }
    }
    expect(failures).toEqual([]);
    expect(testedKinds.size).toBeGreaterThan(0);
  },
);

test('compact-projection is known not to preserve a uniform stream on a curved mesh', async () => {
  const medium = MEDIA.find(({ equations }) => equations.use === 'incompressible')!;
  const [data] = createCases(
    'outflow',
    medium,
    MESHES.find(({ use }) => use === 'mapped')!,
  );
  expect(await measureDeviation({ ...data, coupling: 'compact-projection' })).toBeGreaterThan(1e-3);
});
