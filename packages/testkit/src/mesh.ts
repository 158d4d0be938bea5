import { type Face, type Mesh, type Point, roles } from '@fluxloom/core';
import { brief } from './search.js';
import { type Checks, type Subject, Violation } from './subject.js';

const TOLERANCE = 1e-9;

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** The faces of each cell, with their normals pointing out of it. */
function facesByCell(mesh: Mesh): Face[][] {
  const lists = Array.from({ length: mesh.cellCount }, (): Face[] => []);
  for (const face of mesh.faces()) {
    lists[face.owner]?.push(face);
    if (typeof face.neighbour === 'number')
      lists[face.neighbour]?.push({ ...face, normal: minus([0, 0, 0], face.normal) });
  }
  return lists;
}

function faultOfFace(mesh: Mesh, { owner, neighbour, normal, area }: Face): string | false {
  const isCell = (cell: number): boolean => Number.isInteger(cell) && cell >= 0 && cell < mesh.cellCount;
  if (!isCell(owner)) return `the owner ${owner} is no cell`;
  if (!(area > 0)) return `the area is ${area}`;
  if (!(Math.abs(dot(normal, normal) - 1) < TOLERANCE)) return 'the normal is not of unit length';
  if (typeof neighbour === 'string')
    return !mesh.boundaries.includes(neighbour) && `the mesh does not list the boundary ${neighbour}`;
  if (!isCell(neighbour) || neighbour === owner) return `the neighbour ${neighbour} is no other cell`;
  return (
    !(dot(minus(mesh.centre(neighbour), mesh.centre(owner)), normal) > 0) &&
    'the normal does not point from the owner to the neighbour'
  );
}

export function meshChecks(subject: Subject): Checks {
  const mesh = subject.parts().use(roles.mesh);
  const faces = facesByCell(mesh);
  const eachCell = (faultOf: (cell: number) => string | false) => (): void => {
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const fault = faultOf(cell);
      if (fault) throw new Violation(fault, { cell, centre: mesh.centre(cell).slice(0, mesh.dimension) });
    }
  };
  return {
    'has consistent neighbours'() {
      for (const face of mesh.faces()) {
        const fault = faultOfFace(mesh, face);
        if (fault) throw new Violation(fault, face);
      }
    },
    'has closed cells': eachCell((cell) => {
      const sum = [0, 1, 2].map((axis) =>
        faces[cell].reduce((so, { normal, area }) => so + area * normal[axis], 0),
      );
      const surface = faces[cell].reduce((so, { area }) => so + area, 0);
      return (
        !(Math.hypot(...sum) < TOLERANCE * surface) &&
        `the area vectors of its ${faces[cell].length} faces sum to ${brief(sum)}`
      );
    }),
    'has the volumes that its faces enclose': eachCell((cell) => {
      const [volume, centre] = [mesh.volume(cell), mesh.centre(cell)];
      const enclosed =
        faces[cell].reduce((so, face) => so + face.area * dot(minus(face.centre, centre), face.normal), 0) /
        mesh.dimension;
      return (
        !(Math.abs(volume - enclosed) < TOLERANCE * volume) &&
        `the volume is ${brief(volume)}, and the faces enclose ${brief(enclosed)}`
      );
    }),
    'has outlines among its nodes': eachCell((cell) => {
      const stray = mesh
        .outline(cell)
        .nodes.find(
          (node) => !(node >= 0 && node < mesh.nodeCount && mesh.node(node).every(Number.isFinite)),
        );
      return stray !== undefined && `the node ${stray} does not exist`;
    }),
    'has centres and quadrature points within its outlines': eachCell((cell) => {
      const { shape, nodes } = mesh.outline(cell);
      if (shape === 'vertex') return false;
      const points = [mesh.centre(cell)];
      mesh.quadrature(cell, 2, (x, y, z) => void points.push([x, y, z]));
      const corners = nodes.map((node) => mesh.node(node));
      const outside = points.find((point) =>
        point
          .slice(0, mesh.dimension)
          .some(
            (x, axis) =>
              corners.every((corner) => corner[axis] < x) ||
              corners.every((corner) => corner[axis] > x) ||
              Number.isNaN(x),
          ),
      );
      return outside !== undefined && `the point ${brief(outside)} is outside the bounding box of its nodes`;
    }),
    'interpolates a constant exactly'() {
      const values = new Float64Array(mesh.cellCount).fill(3);
      const point = mesh.centre(mesh.cellCount >> 1);
      const value = mesh.interpolate(values, point);
      if (!(Math.abs(value! - 3) < TOLERANCE))
        throw new Violation(`the constant 3 becomes ${value}`, { point });
    },
    'averages a constant exactly': eachCell((cell) => {
      let sum = 0;
      mesh.quadrature(cell, 2, (_x, _y, _z, weight) => void (sum += weight));
      return !(Math.abs(sum - 1) < TOLERANCE) && `the weights of the quadrature sum to ${brief(sum)}`;
    }),
  };
}
