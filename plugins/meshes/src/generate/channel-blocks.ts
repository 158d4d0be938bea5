// A block-structured mesh of a cylinder in a channel: an O-grid from the cylinder to a square around it, and a
// tensor-product grid elsewhere. The O-grid is mirror-symmetric about the cylinder's horizontal diameter, so the
// discretization errors of the two halves cancel in the lift.
import { type Context, type Mesh, portableMath } from '@fluxloom/core';
import { ListBuilder } from '../elements.js';
import { compacted, renumbered } from '../renumber.js';
import { UnstructuredMesh } from '../unstructured.js';
import { getLayerThickness } from './region.js';

const { cos, exp, hypot, log, sin } = portableMath;

interface ChannelOptions {
  /** The number of faces on the cylinder, which is rounded up to an even number. */
  readonly cells: number;
  readonly layers: number;
  readonly length: number;
  readonly height: number;
  readonly centre: readonly number[];
  readonly diameter: number;
}

const BOUNDARY_NAMES = ['inlet', 'walls', 'outlet', 'cylinder'];
/** The maximum distance from the cylinder to the square, in radii. */
const MAX_CLEARANCE = 1.5;
/** Along the channel, the spacing grows by that of the square over each multiple of this many half-widths. */
const GROWTH_LENGTH = 3;
/** The spacing at the channel's walls over that of the square. */
const WALL_SPACING_RATIO = 1 / 2;
/** The same at the inlet and the outlet, at most. Longer cells would split into triangles with very oblique faces. */
const MAX_END_SPACING_RATIO = 2;

/**
 * Distances from the square of the grid lines up to `extent`. A cubic Hermite map sets the spacing to `spacing` at the
 * square and to `ratio` times that at the end, however the cell count is rounded. The two walls therefore have the
 * same spacing; otherwise their unequal shear errors shift the flow sideways, which changes the lift.
 */
function createOuterOffsets(extent: number, spacing: number, ratio: number): number[] {
  const count = Math.max(1, Math.round((2 * extent) / (spacing * (1 + ratio))));
  return Array.from({ length: count }, (_, k) => {
    const s = (k + 1) / count;
    return extent * s * s * (3 - 2 * s) + count * spacing * s * (1 - s) * (1 - s - ratio * s);
  });
}

/** Grid lines from 0 to `extent`. Those with the indices `first` to `last` cross the square. */
function createAxis(
  extent: number,
  centre: number,
  halfWidth: number,
  count: number,
  getSpacingRatio: (distance: number) => number,
): { lines: number[]; first: number; last: number } {
  const spacing = (2 * halfWidth) / count;
  const [below, above] = [centre - halfWidth, extent - centre - halfWidth].map((distance) =>
    createOuterOffsets(distance, spacing, getSpacingRatio(distance)),
  );
  const lines = [
    ...below.map((offset) => centre - halfWidth - offset).toReversed(),
    ...Array.from({ length: count + 1 }, (_, k) => centre + (k - count / 2) * spacing),
    ...above.map((offset) => centre + halfWidth + offset),
  ];
  return { lines: lines.with(0, 0).with(-1, extent), first: below.length, last: below.length + count };
}

export function createChannelBlocks(
  { cells: faceCount, layers, length, height, centre, diameter }: ChannelOptions,
  isTriangulated: boolean,
  refuse: Context['refuse'],
): Mesh {
  const [centreX, centreY] = centre;
  const radius = diameter / 2;
  const gap = Math.min(centreX, centreY, length - centreX, height - centreY) - radius;
  const halfWidth = radius + Math.min(gap / 2, MAX_CLEARANCE * radius);
  const rowCount = 2 * Math.round(faceCount / 8);
  const columnCount = Math.ceil(faceCount / 2) - rowCount;
  const xAxis = createAxis(length, centreX, halfWidth, columnCount, (distance) =>
    Math.min(MAX_END_SPACING_RATIO, 1 + distance / (GROWTH_LENGTH * halfWidth)),
  );
  const yAxis = createAxis(height, centreY, halfWidth, rowCount, () => WALL_SPACING_RATIO);

  const coordinates = yAxis.lines.flatMap((y) => xAxis.lines.flatMap((x) => [x, y, 0]));
  const getGridNode = (i: number, j: number): number => j * xAxis.lines.length + i;
  const cells = new ListBuilder();
  /** Corners are anticlockwise. A mirrored quadrilateral is split along its other diagonal. */
  const addQuadrilateral = ([a, b, c, d]: number[], isMirrored: boolean): void => {
    if (!isTriangulated) return cells.add([a, b, c, d]);
    cells.add(isMirrored ? [a, b, d] : [a, b, c]);
    cells.add(isMirrored ? [b, c, d] : [a, c, d]);
  };
  for (let j = 0; j + 1 < yAxis.lines.length; j++) {
    for (let i = 0; i + 1 < xAxis.lines.length; i++) {
      if (i >= xAxis.first && i < xAxis.last && j >= yAxis.first && j < yAxis.last) continue;
      addQuadrilateral(
        [getGridNode(i, j), getGridNode(i + 1, j), getGridNode(i + 1, j + 1), getGridNode(i, j + 1)],
        j < yAxis.first + rowCount / 2,
      );
    }
  }

  // The nodes of the square, anticlockwise from its lower right corner.
  const square = [
    ...Array.from({ length: rowCount }, (_, k) => getGridNode(xAxis.last, yAxis.first + k)),
    ...Array.from({ length: columnCount }, (_, k) => getGridNode(xAxis.last - k, yAxis.last)),
    ...Array.from({ length: rowCount }, (_, k) => getGridNode(xAxis.first, yAxis.last - k)),
    ...Array.from({ length: columnCount }, (_, k) => getGridNode(xAxis.first + k, yAxis.first)),
  ];
  const angleStep = (2 * Math.PI) / square.length;
  const layerRadii = [radius];
  for (let layer = 0; layer < layers; layer++)
    layerRadii.push(layerRadii[layer] + radius * angleStep * getLayerThickness(layer, layers));
  const innerRadius = layerRadii.pop()!;
  if (innerRadius >= halfWidth)
    refuse(
      `the ${layers} layers and the outer blocks run into each other; use more cells or fewer layers`,
      'layers',
    );
  // Radii in geometric progression give square cells.
  const ringCount = Math.ceil(log((Math.SQRT2 * halfWidth) / innerRadius) / angleStep);
  const rays = square.map((node, k) => {
    const angle = angleStep * (k - rowCount / 2);
    const [directionX, directionY] = [cos(angle), sin(angle)];
    const [endX, endY] = [coordinates[3 * node] - centreX, coordinates[3 * node + 1] - centreY];
    const outerRadius = hypot(endX, endY);
    /** `blend` turns the direction from the cylinder's normal, at 0, to the node on the square, at 1. */
    const addNode = (distance: number, blend: number): number =>
      coordinates.push(
        centreX + distance * ((1 - blend) * directionX + (blend * endX) / outerRadius),
        centreY + distance * ((1 - blend) * directionY + (blend * endY) / outerRadius),
        0,
      ) /
        3 -
      1;
    const layerNodes = layerRadii.map((distance) => addNode(distance, 0));
    const ringNodes = Array.from({ length: ringCount }, (_, ring) => {
      const fraction = ring / ringCount;
      return addNode(innerRadius * exp(fraction * log(outerRadius / innerRadius)), fraction * fraction);
    });
    return [...layerNodes, ...ringNodes, node];
  });
  rays.forEach((ray, k) => {
    const nextRay = rays[(k + 1) % rays.length];
    const isBelow = k < rowCount / 2 || k >= (rowCount + square.length) / 2;
    for (let ring = 0; ring + 1 < ray.length; ring++)
      addQuadrilateral([ray[ring], ray[ring + 1], nextRay[ring + 1], nextRay[ring]], isBelow);
  });

  const nodes = Float64Array.from(coordinates);
  const getBoundaryName = (corners: Int32Array): string => {
    if (corners[0] >= xAxis.lines.length * yAxis.lines.length) return 'cylinder';
    if (corners.every((node) => nodes[3 * node] === 0)) return 'inlet';
    return corners.every((node) => nodes[3 * node] === length) ? 'outlet' : 'walls';
  };
  const boundaryOf = (corners: Int32Array): number => BOUNDARY_NAMES.indexOf(getBoundaryName(corners));
  return new UnstructuredMesh(
    renumbered(compacted({ dimension: 2, nodes, cells: cells.finish(), names: BOUNDARY_NAMES, boundaryOf })),
    (reason) => refuse(reason, 'cells'),
  );
}
