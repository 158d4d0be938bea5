import type { CaseData, Plugin, Solver, SolverOptions } from '@fluxloom/core';
import { createSolver, Registry } from '@fluxloom/core/host';
import type { Platform } from '@fluxloom/kernel';
import { builtInPlugins, type Case } from './built-in.js';

export interface ComposeOptions<P extends Plugin = Plugin> extends SolverOptions {
  /** In addition to the built-in ones. */
  readonly plugins?: readonly P[];
}

/** Checks a case, builds its solver and compiles it. Bad input rejects with an `InputError`. */
export type Compose = <P extends Plugin = never>(
  description: NoInfer<Case<P>>,
  options?: ComposeOptions<P>,
) => Promise<Solver>;

export function composer(platform: Platform, readFiles: (data: CaseData) => CaseData): Compose {
  return async (description, { plugins = [], ...options } = {}) =>
    createSolver(
      new Registry([...builtInPlugins, ...plugins]),
      readFiles(description as CaseData),
      options,
      platform,
    );
}
