// The normal derivative of the velocity that gives zero shear stress on a curved wall.
//
// With u·n = 0 along the wall, t·(∇u + ∇uᵀ)·n = 0 is equivalent to (∂u/∂n)ₜ = S u, where n points out of the fluid and
// S = ∇n is the wall's shape operator. On a flat wall S = 0, and inside a circle of radius R it is 1/R.
import type { Mesh } from '@fluxloom/core';
import { grouped, listAt } from './elements.js';
import { invertMoments } from './fit.js';
import { type BoundaryRange, type MeshTables, type PatchRange, tablesOf } from './tables.js';

type Vector = number[];
/** In the two tangents of a face: the entries xx, yy and xy of a symmetric matrix. */
type Symmetric = [number, number, number];

/** Faces whose normals differ by more than this (41°) meet at a corner, which does not count as curvature. */
const CORNER_COSINE = 0.75;
/** Relative to the stencil's size, the height below which a wall is flat. */
const FLATNESS_TOLERANCE = 1e-10;
/** Tikhonov regularization, which gives zero curvature in a direction that has only two rows of nodes. */
const REGULARIZATION = 1e-10;
/** The upper limit of depth × curvature, for cells that are too coarse for a concave wall. */
const MAX_DEPTH_RATIO = 0.5;

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, k) => sum + value * b[k], 0);
const getVector = (values: Float64Array, index: number): Vector => [
  ...values.subarray(3 * index, 3 * index + 3),
];

/** Removes from `vector` its components along mutually orthogonal vectors. Zero vectors are skipped. */
function orthogonalize(vector: Vector, basis: readonly Vector[]): Vector {
  return basis.reduce((rest, other) => {
    const factor = dot(rest, other) / dot(other, other) || 0;
    return rest.map((value, k) => value - factor * other[k]);
  }, vector);
}

/** An orthonormal basis of the plane normal to `normal`. In 2D the second vector is the z axis. */
function createTangents(normal: Vector): Vector[] {
  const [x, y, z] = normal;
  const direction = Math.abs(z) < 0.9 ? [-y, x, 0] : [0, -z, y];
  const [a, b, c] = direction.map((value) => value / Math.sqrt(dot(direction, direction)));
  return [
    [a, b, c],
    [y * c - z * b, z * a - x * c, x * b - y * a],
  ];
}

/** The shape operator of the least-squares paraboloid through `points`: two tangential coordinates and a height each. */
function fitShapeOperator(points: readonly Vector[]): Symmetric | undefined {
  const size = Math.sqrt(Math.max(...points.map((point) => dot(point, point))));
  if (points.every(([, , height]) => Math.abs(height) <= FLATNESS_TOLERANCE * size)) return undefined;
  const affineBasis = [points.map(() => 1)];
  for (const axis of [0, 1])
    affineBasis.push(
      orthogonalize(
        points.map((point) => point[axis]),
        affineBasis,
      ),
    );
  const columns = [
    points.map(([x]) => (x * x) / 2),
    points.map(([, y]) => (y * y) / 2),
    points.map(([x, y]) => x * y * Math.SQRT1_2),
  ].map((column) => orthogonalize(column, affineBasis));
  // The factor on the height makes the fit exact for a circle or a sphere.
  const heights = points.map((point) => -point[2] * (1 - point[2] ** 2 / dot(point, point)));
  const trace = columns.reduce((sum, column) => sum + dot(column, column), 0);
  const inverse = Float64Array.from(
    columns.flatMap((a) => columns.map((b) => dot(a, b) + (a === b ? REGULARIZATION * trace : 0))),
  );
  invertMoments(inverse);
  const moments = columns.map((column) => dot(column, heights));
  const [xx, yy, xy] = columns.map((_, row) => dot(getVector(inverse, row), moments));
  return [xx, yy, xy * Math.SQRT1_2];
}

/** Returns a function that fits the shape operator of a face of one boundary, to the nodes of the faces around it. */
function createShapeFitter(
  { nodes, normals, faceCentres, faceNodes }: MeshTables,
  { start, end }: BoundaryRange,
): (face: number, tangents: readonly Vector[]) => Symmetric | undefined {
  const nodeFaces = grouped(nodes.length / 3, (put) => {
    for (let face = start; face < end; face++) for (const node of listAt(faceNodes, face)) put(node, face);
  });
  return (face, tangents) => {
    const normal = getVector(normals, face);
    const adjacentFaces = [...listAt(faceNodes, face)]
      .flatMap((node) => [...listAt(nodeFaces, node)])
      .filter((other) => dot(normal, getVector(normals, other)) > CORNER_COSINE);
    const stencil = new Set(adjacentFaces.flatMap((other) => [...listAt(faceNodes, other)]));
    return fitShapeOperator(
      [...stencil].map((node) => {
        const offset = getVector(nodes, node).map((value, a) => value - faceCentres[3 * face + a]);
        return [...tangents, normal].map((direction) => dot(direction, offset));
      }),
    );
  };
}

/** S (I − depth · S)⁻¹, which takes the velocity at a depth below the wall in place of that on the wall. */
function shiftToDepth([xx, yy, xy]: Symmetric, depth: number): Symmetric {
  const maxCurvature = (xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy);
  const d = depth * maxCurvature > MAX_DEPTH_RATIO ? MAX_DEPTH_RATIO / maxCurvature : depth;
  const gaussian = xx * yy - xy * xy;
  const determinant = 1 - d * (xx + yy) + d * d * gaussian;
  return [(xx - d * gaussian) / determinant, (yy - d * gaussian) / determinant, xy / determinant];
}

/**
 * For each boundary face of `tables`, the matrix K in (∂u/∂n)ₜ = K u, where u is the velocity on the face's normal at
 * the depth of its cell's centre. K has `dimension`² entries, and is zero unless the face is on a curved slip wall.
 *
 * @param tables The tables of `mesh` with its boundary conditions.
 * @returns `undefined` if no slip wall is curved.
 */
export function computeSlipOperators(mesh: Mesh, tables: MeshTables<PatchRange>): Float64Array | undefined {
  const { dimension, faceCount, interiorCount, deltas, normals } = tables;
  const surface = tablesOf(mesh.primal ?? mesh);
  let operators: Float64Array | undefined;
  for (const { name, patch, start, faces } of tables.boundaries) {
    if (patch.boundary.kind !== 'wall' || !patch.boundary.slips) continue;
    const range = surface.boundaries.find((each) => each.name === name)!;
    const firstFace = tablesOf(mesh).boundaries.find((each) => each.name === name)!.start;
    // A dual mesh has one boundary face for each corner of a primal one.
    const surfaceFaces = Array.from({ length: range.end - range.start }, (_, k) => range.start + k).flatMap(
      (face) => (mesh.primal ? Array.from(listAt(surface.faceNodes, face), () => face) : face),
    );
    const fitShape = createShapeFitter(surface, range);
    for (const [index, meshFace] of faces.entries()) {
      const face = start + index;
      const surfaceFace = surfaceFaces[meshFace - firstFace];
      const [t, s] = createTangents(getVector(surface.normals, surfaceFace));
      const shape = fitShape(surfaceFace, [t, s]);
      if (!shape) continue;
      const [xx, yy, xy] = shiftToDepth(shape, dot(getVector(deltas, face), getVector(normals, face)));
      operators ??= new Float64Array(dimension * dimension * (faceCount - interiorCount));
      for (let a = 0; a < dimension; a++) {
        for (let b = 0; b < dimension; b++)
          operators[dimension * (dimension * (face - interiorCount) + a) + b] =
            xx * t[a] * t[b] + yy * s[a] * s[b] + xy * (t[a] * s[b] + s[a] * t[b]);
      }
    }
  }
  return operators;
}
