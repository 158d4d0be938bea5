export { InputError } from '@fluxloom/core';
export type { Progress, Result, RunOptions, Solution, Solver, Status, Summary } from '@fluxloom/core';
export { builtInPlugins, type Case } from './built-in.js';
export type { ComposeOptions } from './compose.js';
