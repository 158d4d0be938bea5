import { component, discretization, roles } from '@fluxloom/core';
import { routine } from '@fluxloom/kernel';
import { computeSlipOperators, tablesOf } from '@fluxloom/plugin-meshes';
import { faceVelocity } from '@fluxloom/plugin-pwim';
import { KINDS } from '../conditions.js';
import { createFaceLimiter } from '../face-limiter.js';
import { networkOf } from '../network.js';
import { gradient, upwinding, wallPressure } from '../roles.js';
import { pressureBased } from '../system.js';
import { Workspace } from '../volumes.js';
import { momentumInterpolation } from './face-fluxes.js';
import { pressureGradients } from './pressure.js';
import { boundaryValues, curvatureWeight, leansOf, transport } from './transport.js';

/** The numbers that a cell takes for each direction, under the leanest coupling. */
const LEAST_ROOM = 40;
const HIGH_PECLET_NUMBER = 1e6;

export const noUpwinding = component(upwinding, {
  name: 'none',
  summary: 'Leaves the value at a face as it is',
  create: () => () => ({ upwind: 0, diffusion: 1 }),
});

export const colocated = discretization({
  name: 'colocated',
  summary:
    'Velocity, pressure and temperature at the centres of the cells of any mesh, and a flux on each face',
  citation: 'Mathur and Murthy (1997), "A pressure-based method for unstructured meshes"',
  traits: [
    'pressure-based',
    'pressure-operators',
    'temperature',
    'mass-source',
    'variable-viscosity',
    'convection-limiter',
  ],
  needs: {
    equations: ['incompressible'],
    reconstruction: ['stencil'],
    linearSolver: ['sparse'],
    faceVelocity: [],
    gradient: [],
    wallPressure: [],
    upwinding: [],
  },
  defaults: {
    reconstruction: 'bounded-central',
    integrator: 'ssp-rk3',
    linearSolver: 'amg',
    faceVelocity: 'picture',
    gradient: 'least-squares',
    wallPressure: 'linear',
    upwinding: 'none',
  },
  claims: { order: 2, conservative: true },
  create(context) {
    const { machine, use } = context;
    const [mesh, reconstruction, { fields, fluid }] = [
      use(roles.mesh),
      use(roles.reconstruction),
      use(roles.equations),
    ];
    machine.checkRoom(LEAST_ROOM * mesh.dimension * mesh.cellCount);
    const network = networkOf(machine, tablesOf(mesh, context.boundaries()), fluid!.heat !== undefined);
    const workspace = new Workspace(network, fluid!, fields, computeSlipOperators(mesh, network.tables));
    const [feet, walls] = [0, 1].map(
      () => machine.allocate(network.width * (network.faces - network.inner)).data,
    );
    const gradients = use(gradient)(workspace);
    const pressure = pressureGradients(workspace, walls, use(wallPressure)(network));
    const offsets = Array.from(
      { length: 2 * reconstruction.radius + 1 },
      (_, k) => k - reconstruction.radius,
    );
    const curvature = curvatureWeight(reconstruction);
    // An upwinding's weights are defined against unlimited face values, so it takes the place of the limiter.
    const isUpwinded = use(upwinding)(HIGH_PECLET_NUMBER).upwind > 0;
    const faceLimiter = isUpwinded ? undefined : createFaceLimiter(workspace, reconstruction);
    const inputs = {
      ...{ ...network, ...KINDS, workspace, reconstruction, offsets, feet, walls, faceLimiter },
      fluid: fluid!,
      widths: offsets.map(() => network.cells ** (-1 / network.dimension)),
      curvature,
      leans: leansOf(network, curvature),
      upwinding: use(upwinding),
      crossFluxes: gradients.crossFluxes,
    };
    const [extend, exchange] = [
      routine(machine, boundaryValues, inputs),
      routine(machine, transport, inputs),
    ];
    return pressureBased(context, workspace, {
      mesh,
      walls,
      rises: pressure.rises,
      order: Math.min(2, reconstruction.order),
      balance({ data }, bounded) {
        extend(data);
        faceLimiter?.updateExtrema(data, feet);
        gradients.update(data, feet);
        pressure.ofState(data);
        exchange(data, Number(bounded));
      },
      carry: momentumInterpolation(workspace, use(faceVelocity), pressure.rises),
      updatePressure: ({ data }) => pressure.ofState(data),
      gradient: pressure.ofCorrection,
    });
  },
});
