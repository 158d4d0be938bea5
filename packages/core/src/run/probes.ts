const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * At most `maxCount` ascending indices below `count`: all of them if they fit, and otherwise one from each of
 * `maxCount` equal ranges, at an irregular offset so that they do not line up with the rows of a mesh.
 */
export function selectProbeIndices(count: number, maxCount: number): number[] {
  if (count <= maxCount) return Array.from({ length: count }, (_, index) => index);
  return Array.from({ length: maxCount }, (_, k) =>
    Math.floor(((k + ((k * GOLDEN_RATIO) % 1)) * count) / maxCount),
  );
}
