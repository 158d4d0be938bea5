// SU2 adds a mesh file's AOA_OFFSET and AOS_OFFSET to the angles of the free stream. Here the case alone sets the free
// stream, so the mesh is rotated the opposite way, which gives the same flow relative to the body.

/** In degrees. */
export interface AngleOffsets {
  attack: number;
  sideslip: number;
}

/**
 * Rotates `nodes` about the origin, in place, so that SU2's free-stream direction at these angles becomes the x axis.
 * That direction is (cos α, sin α) in 2D, where sideslip has no effect, and (cos α cos β, sin β, sin α cos β) in 3D.
 *
 * @returns A description of each rotation that was applied.
 */
export function applyAngleOffsets(nodes: Float64Array, dimension: number, offsets: AngleOffsets): string[] {
  const rotations = [
    { keyword: 'AOA_OFFSET', degrees: offsets.attack, axis: dimension - 1 },
    { keyword: 'AOS_OFFSET', degrees: dimension === 3 ? offsets.sideslip : 0, axis: 1 },
  ].filter(({ degrees }) => degrees !== 0);
  for (const { degrees, axis } of rotations) {
    const cosine = Math.cos((degrees * Math.PI) / 180);
    const sine = Math.sin((degrees * Math.PI) / 180);
    for (let index = 0; index < nodes.length; index += 3) {
      const streamwise = nodes[index];
      const transverse = nodes[index + axis];
      nodes[index] = cosine * streamwise + sine * transverse;
      nodes[index + axis] = cosine * transverse - sine * streamwise;
    }
  }
  return rotations.map(
    ({ keyword, degrees, axis }) =>
      `The mesh is rotated by ${-degrees} degrees about the origin, from x towards ${'xyz'[axis]}, to apply ${keyword}= ${degrees}.`,
  );
}
