/** Always three coordinates; those beyond the mesh's dimension are zero. */
export type Point = [x: number, y: number, z: number];

/** A `vertex` stands for the control volume around a node of `Mesh.primal`. */
export type CellShape =
  'vertex' | 'line' | 'triangle' | 'quadrilateral' | 'tetrahedron' | 'hexahedron' | 'prism' | 'pyramid';

export interface Face {
  readonly owner: number;
  /** The cell on the other side, or the name of the boundary that the face lies on. */
  readonly neighbour: number | string;
  readonly centre: Point;
  /** Of unit length, pointing away from the owner. */
  readonly normal: Point;
  readonly area: number;
  /** In order around the face. A mesh that cannot name them leaves them out. */
  readonly nodes?: readonly number[];
}

/** One direction of a Cartesian mesh. */
export interface MeshAxis {
  readonly edges: Float64Array;
  readonly centres: Float64Array;
  /** All equal to the bit on a uniform axis, which differences of `edges` are not. */
  readonly widths: Float64Array;
  readonly boundaries: readonly [low: string, high: string];
  /** If this is one rank's share of an axis: that axis, and where in it the share starts. */
  readonly cut?: { readonly whole: MeshAxis; readonly first: number };
}

/** A logical box. Cells and nodes are numbered with the first direction running fastest. */
export interface MeshStructure {
  readonly cells: readonly number[];
  readonly boundaries: readonly (readonly [low: string, high: string])[];
  /** The point at these indices: whole numbers are nodes, and `i + 1/2` is the middle of cell `i`. */
  at(i: number, j: number, k: number): Point;
}

/** The faces of one boundary that have cells on their outer side. */
export interface Seam {
  readonly boundary: string;
  /** The centre of one such face. */
  readonly point: Point;
  readonly faceCount: number;
  readonly isWholeBoundary: boolean;
  /** Whether it lies between cells that no path through interior faces connects. */
  readonly isDisconnecting: boolean;
}

/** Geometry is read through functions, so that a mesh stores only what it cannot compute. */
export interface Mesh {
  readonly dimension: number;
  readonly cellCount: number;
  readonly nodeCount: number;
  readonly boundaries: readonly string[];
  /** With the trait `cartesian`. Cells are numbered with the first axis running fastest. */
  readonly axes?: readonly MeshAxis[];
  /** With the trait `structured`. */
  readonly structure?: MeshStructure;
  /** If this is the dual of another mesh: cell `k` surrounds that one's node `k`, which is its `centre`. */
  readonly primal?: Mesh;
  /** If this is one rank's run of the cells of another mesh. All ranks must then `interpolate` together. */
  readonly part?: { readonly whole: Mesh; readonly firstCell: number };
  /** The names of groups that have interior faces. A mesh with any has `splitAlong`. */
  readonly interiorGroups?: readonly string[];

  /** The same cells, with each interior face of these groups replaced by two boundary faces. */
  splitAlong?(groups: readonly string[]): Mesh;
  /** For a mesh that can have seams. */
  findSeams?(): Seam[];
  centre(cell: number): Point;
  volume(cell: number): number;
  node(index: number): Point;
  /** The nodes are in VTK's order. */
  outline(cell: number): { shape: CellShape; nodes: number[] };
  faces(): Iterable<Face>;
  /** Visits the points of a rule that averages over a cell to at least this order. Weights sum to one. */
  quadrature(
    cell: number,
    order: number,
    visit: (x: number, y: number, z: number, weight: number) => void,
  ): void;
  /** The value at a point, from one value for each cell; nothing outside the mesh. */
  interpolate(values: Float64Array, point: Point): number | undefined;
}
