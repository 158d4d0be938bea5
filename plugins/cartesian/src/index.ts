import { definePlugin } from '@fluxloom/core';
import { cartesian } from './mesh.js';

// For other meshes.
export { gaussRule } from './geometry.js';
export { axesOf, boxOptions, SPACINGS } from './mesh.js';

// For discretizations on Cartesian meshes.
export { CartesianMesh } from './geometry.js';
export { grow, Layout, PaddedGrid, withItem } from './grid.js';
export { Halo } from './halo.js';
export { createLineLimiter } from './line-limiter.js';
export { Maximum } from './maximum.js';
export { patchAt, type Side, sidesOf } from './sides.js';
export { ownPart } from './slab.js';
export { type Tile, Tiling } from './tiles.js';

export default definePlugin({ name: 'cartesian', provides: [cartesian] });
