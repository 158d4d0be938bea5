// Okhovat and Ashrafizadeh (2010), "A pressure-based algorithm for the numerical solution of the incompressible
// Navier-Stokes equations". The pseudo-velocities of (20) are what the role faceVelocity interpolates.
import { component, discretization, type Reconstruction, roles, type State } from '@fluxloom/core';
import { integers, routine } from '@fluxloom/kernel';
import { computeSlipOperators, dualOf } from '@fluxloom/plugin-meshes';
import {
  createFaceLimiter,
  KINDS,
  momentumInterpolation,
  pressureBased,
  type Upwinding,
  upwinding,
  Workspace,
} from '@fluxloom/plugin-pressure-based';
import { faceVelocity } from '@fluxloom/plugin-pwim';
import { pressureGradient, transport } from './balance.js';
import { elementsOf } from './elements.js';

export const CITATION =
  'Okhovat and Ashrafizadeh (2010), "A pressure-based algorithm for the numerical solution of the incompressible Navier-Stokes equations"';

const createPowerLaw = (): Upwinding => (peclet) => ({
  upwind: 1 - Math.max(0, 1 - 0.1 * peclet) ** 5,
  diffusion: 1,
});

export const powerLaw = component(upwinding, {
  name: 'power-law',
  summary:
    'Keeps (1 − Pe / 10)⁵ of the interpolated value, and is upwind from a Péclet number of 10; first order',
  citation: CITATION,
  create: createPowerLaw,
});

/** An upwinding that hands cvfem the limiter of the case's reconstruction. */
type LimitedUpwinding = Upwinding & Pick<Reconstruction, 'limiter' | 'limitsMomentum'>;

export const limitedUpwinding = component(upwinding, {
  name: 'limited',
  summary:
    "For cvfem: the reconstruction's limiter on the temperature and on steady momentum, and the power law on unsteady momentum",
  needs: { discretization: ['element-based'], reconstruction: ['limiter'] },
  defaults: { reconstruction: 'bounded-central' },
  create({ use }): LimitedUpwinding {
    const { limiter, limitsMomentum } = use(roles.reconstruction);
    return Object.assign(createPowerLaw(), { limiter, limitsMomentum });
  },
});

export const cvfem = discretization({
  name: 'cvfem',
  summary:
    'Control volumes around the nodes of triangles, with linear shape functions and upwinding along the flow',
  citation: CITATION,
  traits: ['pressure-based', 'pressure-operators', 'temperature', 'element-based', 'convection-limiter'],
  needs: {
    equations: ['incompressible'],
    mesh: ['simplices'],
    linearSolver: ['sparse'],
    faceVelocity: [],
    upwinding: [],
  },
  defaults: {
    coupling: 'coupled',
    linearSolver: 'amg',
    faceVelocity: 'picture',
    upwinding: ['limited', 'power-law'],
  },
  claims: { order: 1, conservative: true },
  create(context) {
    const { machine, use } = context;
    const [primal, { fields, fluid }, boundaries] = [
      use(roles.mesh),
      use(roles.equations),
      context.boundaries(),
    ];
    if (primal.dimension !== 2) context.refuse('cvfem takes triangles, in two dimensions');
    for (let cell = 0; cell < primal.cellCount; cell++)
      if (primal.outline(cell).shape !== 'triangle')
        context.refuse(`cvfem takes triangles, and cell ${cell} is not one`);
    Object.values(boundaries)
      .flat()
      .find(({ boundary }) => boundary.kind === 'periodic')
      ?.refuse('cvfem has no periodic boundaries');
    const mesh = dualOf(primal);
    const network = elementsOf(machine, mesh, boundaries, fluid!.heat !== undefined);
    const workspace = new Workspace(network, fluid!, fields, computeSlipOperators(mesh, network.tables));
    const { width, cells, faces, inner } = network;
    const [rises, pushes, skews, walls, held] = [
      faces,
      faces,
      faces,
      width * (faces - inner),
      width * cells,
    ].map((n) => machine.allocate(n).data);
    forEachHeld(workspace, (at, _given, f) => (held[at] += network.tables.areas[f]));
    const [fixed, own] = [integers(machine, held.map(Math.sign)), { pushes, skews }];
    const faceLimiter = createFaceLimiter(workspace, use(upwinding) as LimitedUpwinding);
    const inputs = {
      faceLimiter,
      ...network,
      ...KINDS,
      workspace,
      fixed,
      held,
      rises,
      walls,
      own,
      corners: [0, 1, 2],
      upwinding: use(upwinding),
      isState: true,
    };
    const [ofState, exchange] = [
      routine(machine, pressureGradient, inputs),
      routine(machine, transport, inputs),
    ];
    const updatePressure = ({ data }: State): void => ofState(data, workspace.gradients);
    return pressureBased(context, workspace, {
      ...{ mesh, walls, rises, fixed, updatePressure },
      order: 1,
      balance(state, bounded) {
        updatePressure(state);
        faceLimiter?.updateExtrema(state.data);
        exchange(state.data, Number(bounded));
      },
      carry: momentumInterpolation(workspace, use(faceVelocity), rises, own),
      gradient: routine(machine, pressureGradient, { ...inputs, isState: false }),
      // Where two boundaries meet, a node takes the slower velocity, so that a lid does not leak, and the mean temperature.
      impose({ data }) {
        forEachHeld(workspace, (at) => (data[at] = at % width < 2 ? Infinity : 0));
        forEachHeld(workspace, (at, given, f) => {
          if (at % width > 2) data[at] += (given * network.tables.areas[f]) / held[at];
          else if (Math.abs(given) < Math.abs(data[at])) data[at] = given;
        });
      },
    });
  },
});

/** Visits each unknown that a boundary face sets, with the value there. */
function forEachHeld(
  { network, conditions }: Workspace,
  visit: (at: number, given: number, face: number) => void,
): void {
  const { width, faces, inner, owner, carried } = network;
  for (let f = inner; f < faces; f++) {
    for (const k of carried) {
      if (k > 2 ? conditions.isothermal[f - inner] : conditions.kinds[f - inner] === KINDS.GIVEN)
        visit(width * owner[f] + k, conditions.feet[width * (f - inner) + k], f);
    }
  }
}
