// The states on the two sides of each face, reconstructed from the cell averages.
import { type Line, type Physics, type Reconstruction, z } from '@fluxloom/core';
import { bind, call, type View } from '@fluxloom/kernel';
import { grow } from '@fluxloom/plugin-cartesian';
import { computeRangeFactor } from './field-ranges.js';
import { type FaceStates, type Frame, range, shifted, type Sweep } from './frame.js';
import { alongLines } from './lines.js';
import { createWaveKernel } from './wave-kernel.js';

export const variables = z
  .enum(['auto', 'primitive', 'conserved', 'characteristic'])
  .default('auto')
  .describe(
    'What is reconstructed: characteristic oscillates least, and primitive is the fastest; auto is characteristic, adapted to low Mach numbers, where the equations and the reconstruction allow it, and otherwise primitive',
  );

/** `all-speed` is `characteristic` with the low-Mach correction of `createWaveKernel`. */
export type Variables = 'primitive' | 'conserved' | 'characteristic' | 'all-speed';

export function resolveVariables(
  option: z.output<typeof variables>,
  { radius, isLocal }: Reconstruction,
  physics: Physics,
): Variables {
  if (option !== 'auto') return option;
  // With a radius of zero all choices give the same face states.
  if (radius === 0 || !isLocal || !physics.eigensystem || !physics.average) return 'primitive';
  return physics.pressure ? 'all-speed' : 'characteristic';
}

export function createFaceReconstruction(
  reconstruction: Reconstruction,
  variables: Variables,
  frame: Frame,
  line: Line,
): (sweep: Sweep) => FaceStates {
  const isByComponents = variables === 'primitive' || variables === 'conserved';
  if (reconstruction.line)
    return alongLines(
      reconstruction.line(line),
      reconstruction.radius,
      frame,
      isByComponents ? variables : 'characteristic',
    );
  return isByComponents
    ? byComponents(reconstruction, frame, variables)
    : byWaves(reconstruction, frame, variables === 'all-speed');
}

/** Both faces of a cell are found together, which shares the work that a stencil and its mirror have in common. */
function byComponents(
  { kernel, radius }: Reconstruction,
  { axis, physics }: Frame,
  variables: 'primitive' | 'conserved',
): (sweep: Sweep) => FaceStates {
  const bothFaces = bind(
    ({ kernel, physics, computeRangeFactor }) =>
      (
        values: number[],
        widths: number[],
        scales?: { range: number; density: number; densityRange: number },
      ) => {
        const range =
          scales && scales.range * computeRangeFactor(physics, scales.density, scales.densityRange);
        return [kernel(values.toReversed(), widths.toReversed(), range), kernel(values, widths, range)];
      },
    { kernel, physics, computeRangeFactor },
  );
  return (sweep) => {
    const cells = grow(sweep.cells, axis, 2);
    const [low, high] = sweep.scratch.map((planes) => shifted(planes, axis, -1));
    const stencil = (plane: View): View[] => range(-1 - radius, radius - 1).map((k) => plane.shift(axis, k));
    const calls = sweep[variables].map((plane, k) =>
      call(
        bothFaces,
        cells,
        [
          stencil(plane),
          stencil(sweep.widths),
          sweep.ranges && {
            range: sweep.ranges[k],
            density: sweep.primitive[0].shift(axis, -1),
            densityRange: sweep.ranges[0],
          },
        ],
        [low[k], high[k]],
      ),
    );
    if (variables === 'conserved')
      calls.push(...[low, high].map((planes) => call(physics.toPrimitive, cells, [planes], planes)));
    return { calls, left: high, right: sweep.scratch[0] };
  };
}

function byWaves(
  reconstruction: Reconstruction,
  frame: Frame,
  isAllSpeed: boolean,
): (sweep: Sweep) => FaceStates {
  const { axis } = frame;
  const bothSides = createWaveKernel(reconstruction, frame, isAllSpeed);
  const offsets = range(-1 - reconstruction.radius, reconstruction.radius);
  return ({ faces, conserved, primitive, widths, ranges, scratch }) => {
    const cells = offsets.map((k) => shifted(conserved, axis, k));
    const args = [
      cells,
      offsets.map((k) => widths.shift(axis, k)),
      shifted(primitive, axis, -1),
      primitive,
      ranges,
    ] as const;
    return { calls: [call(bothSides, faces, args, scratch)], left: scratch[0], right: scratch[1] };
  };
}
