// `toString()` gives a function's text and loses what it closed over. So a kernel that needs outside values
// is made by a factory, and the result remembers the factory and its argument for the tracer to replay.

const ORIGIN = Symbol.for('fluxloom.kernel.origin');

export interface Origin {
  readonly factory: (context: never) => unknown;
  readonly context: unknown;
  /** Set on a function that is one member of the object that the factory returns. */
  readonly member?: string;
}

/**
 * Calls `factory(context)` and returns the result: a plain function, or an object of them, that can also be
 * fused. The factory may name only its parameter and `Math`.
 */
export function bind<Context, Kernel extends object>(
  factory: (context: Context) => Kernel,
  context: Context,
): Kernel {
  const kernel = factory(context);
  remember(kernel, { factory, context });
  for (const [member, value] of Object.entries(kernel)) {
    if (typeof value === 'function') remember(value, { factory, context, member });
  }
  return kernel;
}

function remember(value: object, origin: Origin): void {
  // A factory may hand back something from its context. That keeps the origin it has, or needs none.
  if (!originOf(value) && !reaches(origin.context, value))
    Object.defineProperty(value, ORIGIN, { value: origin });
}

function reaches(from: unknown, target: object, depth = 3): boolean {
  if (from === target) return true;
  if (depth === 0 || typeof from !== 'object' || from === null) return false;
  return Object.values(from).some((value) => reaches(value, target, depth - 1));
}

export function originOf(value: object): Origin | undefined {
  return (value as { [ORIGIN]?: Origin })[ORIGIN];
}
