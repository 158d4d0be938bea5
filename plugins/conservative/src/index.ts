import { definePlugin } from '@fluxloom/core';
import { finiteDifference } from './finite-difference.js';
import { finiteVolume } from './finite-volume.js';

// For schemes and adaptivities that build on these.
export { Batch } from './batch.js';
export { initialStates, solutionOf, Sum } from './cells.js';
export { Exterior, type Extrapolation } from './exterior.js';
export { floorRange } from './field-ranges.js';
export { splitting } from './finite-difference.js';
export { frameOf, range } from './frame.js';
export { GridSystem } from './grid-system.js';
export { computePotentialDrops, createHydrostatics, type Hydrostatics } from './hydrostatics.js';
export { type Move, OneStep } from './one-step.js';
export type { PatchScheme, Placement } from './patch-scheme.js';
export type { ConservativeSystem } from './system.js';

export default definePlugin({ name: 'conservative', provides: [finiteVolume, finiteDifference] });
