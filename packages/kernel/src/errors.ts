/** A function that cannot be fused, or a back end that cannot run. */
export class KernelError extends Error {
  override readonly name = 'KernelError';
}
