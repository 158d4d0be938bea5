import type { Expression } from '../expression.js';
import type { Physics } from './equations.js';

/** What a flux may ask for beyond its two states. */
export interface FaceInputs {
  /** What the flux's `solve` wrote for this face. */
  readonly solved: number[];
  /** If it `reads` them: the states of two cells behind the face and two ahead of it, in order. */
  readonly line?: number[][];
  /**
   * If it `reads` them: for each direction along the face, a low and a high state. They stand to that direction
   * as the left and the right state do to the normal, and differ as little.
   */
  readonly transverse?: number[][][];
}

/** Primitive states, rotated to the face -> the flux of the conserved variables through it. */
export type FluxKernel = (left: number[], right: number[], face: FaceInputs) => number[];

/** The part of a flux that cannot be fused. It writes one number for each field. */
export type FaceSolver = (left: Float64Array, right: Float64Array, solved: Float64Array) => void;

export interface Flux {
  /** It can be called inside a kernel, so one flux serves any system that a discretization hands it. */
  readonly kernel: (equations: Physics) => FluxKernel;
  /** The optional inputs that it takes. A discretization with the trait `flux-stencils` gives them. */
  readonly reads?: readonly ('line' | 'transverse')[];
  readonly solve?: (normal: readonly number[]) => FaceSolver;
}

/** One for each primitive field; a gap means that the field is not prescribed. */
export type Prescribed<T> = readonly (T | undefined)[];

/** What a boundary means, in terms that each discretization can impose in its own way. */
export type Boundary =
  | { readonly kind: 'periodic' }
  | {
      readonly kind: 'wall';
      readonly slips: boolean;
      readonly values: Prescribed<Expression>;
      /** Into the fluid, over its density and heat capacity. A wall with neither this nor a temperature insulates. */
      readonly heatFlux?: Expression;
    }
  | {
      readonly kind: 'open';
      /** Whether `values` is the undisturbed state far from the body. Forces are relative to its pressure. */
      readonly isFarField?: boolean;
      readonly values: Prescribed<Expression>;
      /** For a conservation law, the state beyond the boundary, in the frame of the outward normal. It is fused. */
      readonly outside: (equations: Physics, inside: number[], given: Prescribed<number>) => number[];
    };

export interface Patch {
  readonly boundary: Boundary;
  /** Which faces it covers, of those that no earlier patch did. The last patch has none, and takes the rest. */
  readonly where?: Expression;
  /** Throws an error that points at this patch in the case. */
  refuse(reason: string): never;
}

/** By the mesh's boundary names. */
export type Boundaries = Readonly<Record<string, readonly Patch[]>>;
