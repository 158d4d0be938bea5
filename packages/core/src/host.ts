// What an application needs to turn cases into solvers.
export { ALONE, type Ranks } from '@fluxloom/kernel';
export { namedChoice } from './case/choice.js';
export type { Description } from './component.js';
export { createParts } from './parts.js';
export { isRecord } from './case/data.js';
export { withSetting } from './case/layers.js';
export { meshChoice } from './case/mesh-choice.js';
export { resolveCase, writeOut } from './case/resolve.js';
export { describeByDefault } from './case/wiring.js';
export { findMisspelling, isInputError, type Path } from './errors.js';
export { describeOptions, validate } from './options.js';
export { Registry } from './registry.js';
export { succeeded } from './run/result.js';
export { createSolver } from './run/solver.js';
export { caseSchema } from './case/schema.js';
export { recut } from './run/division.js';
