/**
 * The `2 * radius + 1` values around a cell -> the value at its high face. The low face is found from the
 * mirrored stencil. `widths` are those cells' widths, as fractions of the mesh's length in that direction.
 * `range` is max - min of the field over the mesh. It is given if the reconstruction has `readsRange` and the
 * discretization measures it; otherwise it is zero or undefined.
 */
export type ReconstructionKernel = (values: number[], widths: number[], range?: number) => number;

/** One direction of a structured mesh. */
export interface Line {
  readonly cells: number;
  /** In the mesh's units, with `radius + 1` ghost cells at each end. */
  readonly widths: Float64Array;
  readonly periodic: boolean;
}

/**
 * The values along a line, with `radius + 1` ghost cells at each end -> the values on the low (`left`) and the
 * high (`right`) side of each face. Face i lies between cells i - 1 and i. It is not fused.
 */
export type LineKernel = (values: Float64Array, left: Float64Array, right: Float64Array) => void;

/** A cell's value, and the extrema of the values around it, its own included. */
export interface LocalBounds {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

/** One convected variable at one face. An increment is a face value minus the upwind cell's value. */
export interface ConvectedFace {
  readonly centralIncrement: number;
  /** The linear upwind value minus the central one. */
  readonly upwindBias: number;
  readonly upwind: LocalBounds;
  readonly downwind: LocalBounds;
  /** The face's diffusive conductance over its volume flux. It is finite. */
  readonly inversePeclet: number;
}

/** Returns the bounded increment, and two numbers from 0 to 1 from which implicit solvers estimate its Jacobian. It is fused. */
export type ConvectionLimiter = (face: ConvectedFace) => {
  increment: number;
  /** The fraction of `upwindBias` that is in the increment. */
  upwindWeight: number;
  /** 0 if the increment is not limited, and 1 if it equals its bound. */
  activity: number;
};

export interface Reconstruction {
  readonly order: number;
  readonly radius: number;
  /** Whether it has the trait `local`. */
  readonly isLocal?: boolean;
  /** Whether `kernel` takes the field's range, which costs a pass over the mesh in each stage. */
  readonly readsRange?: boolean;
  /** With the trait `stencil`. */
  readonly kernel: ReconstructionKernel;
  /**
   * In place of `kernel`, for a discretization with the trait `lines`. With the trait `local`, the line's kernel
   * also takes any piece of the line, down to the `2 * radius + 2` values around one face.
   */
  readonly line?: (line: Line) => LineKernel;
  /** With the trait `limiter`. A discretization with the trait `convection-limiter` applies it to the face values of scalars. */
  readonly limiter?: ConvectionLimiter;
  /** Whether `limiter` applies to the velocity components too. */
  readonly limitsMomentum?: boolean;
}
