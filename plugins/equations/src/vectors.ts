import type { Context } from '@fluxloom/core';

export const velocityNames = (dimension: number): string[] => ['u', 'v', 'w'].slice(0, dimension);
export const momentumNames = (dimension: number): string[] =>
  ['momentumX', 'momentumY', 'momentumZ'].slice(0, dimension);

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}

/** A vector as long as `like`, with a one at `index` and zeros elsewhere. */
export function unit(like: readonly number[], index: number): number[] {
  return like.map((_, k) => (k === index ? 1 : 0));
}

export function checkLength(
  vector: readonly unknown[] | undefined,
  option: string,
  { dimension, refuse }: Pick<Context, 'refuse'> & { dimension: number },
): void {
  if (vector && vector.length !== dimension)
    refuse(`expected ${dimension} component(s), one for each direction of the mesh`, option);
}
