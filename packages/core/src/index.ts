// What a plugin author uses. What only an application needs is in host.ts.
export { bind } from '@fluxloom/kernel';
export { z } from 'zod';
export type { Case, CaseData, Table } from './case/data.js';
export {
  type Component,
  component,
  type Context,
  type Declaration,
  definePlugin,
  type Plugin,
} from './component.js';
export { orderOf, ratioOf } from './claims.js';
export type * from './contracts/adaptivity.js';
export type * from './contracts/claims.js';
export type * from './contracts/equations.js';
export type * from './contracts/memory.js';
export type * from './contracts/mesh.js';
export type * from './contracts/reconstruction.js';
export type * from './contracts/schemes.js';
export type * from './contracts/system.js';
export * from './declare.js';
export * from './declare-reconstruction.js';
export type { KernelContext } from './kernel-context.js';
export { Divergence, InputError, unknownName } from './errors.js';
export { type Expression, parseExpression } from './expression.js';
export { cellMeans, describePoint, describeState, parseFields } from './flow.js';
export { computeBalancedFraction, estimateLapseRate } from './hydrostatics.js';
export { expression } from './options.js';
export * as portableMath from './portable-math.js';
export { defineRole, type Role, roles } from './roles.js';
export type { Failure, HistoryRow, Progress, Result, RunOptions, Status, Summary } from './run/result.js';
export { computeSegmentMean, mayEncloseJump } from './segment-mean.js';
export type { Solver, SolverOptions } from './run/solver.js';
export { computeBlowUpLimit, computeSourceSpectralRadius } from './source-term.js';
export { attachSurface, type BoundaryFlux } from './surface.js';
export { fromWaves, toWaves } from './waves.js';
export type { Snapshot } from './run/snapshot.js';
