import { definePlugin } from '@fluxloom/core';
import { blocked, box, mapped } from './boxes.js';
import { airfoil, cascade } from './generate/airfoils.js';
import { cylinder, cylinderChannel, ellipse } from './generate/cylinders.js';
import { flatPlate, wedge } from './generate/ramps.js';
import { interior } from './interior.js';
import { file } from './read/file.js';

// For discretizations on any mesh.
export { dualOf } from './dual.js';
export { grouped, listAt, type Lists } from './elements.js';
export { invertMoments } from './fit.js';
export { movedMesh } from './moved.js';
export { computeSlipOperators } from './slip-walls.js';
export { type BoundaryRange, type MeshTables, type PatchRange, tablesOf } from './tables.js';

export { describeMesh, type MeshDescription } from './describe.js';

export default definePlugin({
  name: 'meshes',
  provides: [
    file,
    mapped,
    blocked,
    box,
    cylinderChannel,
    cylinder,
    ellipse,
    airfoil,
    cascade,
    wedge,
    flatPlate,
    interior,
  ],
});
