// The element types of Gmsh's MSH format. Every element lists its corners first.

export interface ElementType {
  readonly dimension: number;
  readonly cornerCount: number;
  readonly nodeCount: number;
}

interface ElementFamily extends Omit<ElementType, 'nodeCount'> {
  /** By type number: the complete elements in increasing order, then the incomplete (serendipity) ones. */
  readonly nodeCounts: Readonly<Record<number, number>>;
}

// prettier-ignore
const FAMILIES: readonly ElementFamily[] = [
  { dimension: 0, cornerCount: 1, nodeCounts: { 15: 1 } },
  { dimension: 1, cornerCount: 2, nodeCounts: {
    1: 2, 8: 3, 26: 4, 27: 5, 28: 6, 62: 7, 63: 8, 64: 9, 65: 10, 66: 11,
  } },
  { dimension: 2, cornerCount: 3, nodeCounts: {
    2: 3, 9: 6, 21: 10, 23: 15, 25: 21, 42: 28, 43: 36, 44: 45, 45: 55, 46: 66,
    20: 9, 22: 12, 24: 15, 52: 18, 53: 21, 54: 24, 55: 27, 56: 30,
  } },
  { dimension: 2, cornerCount: 4, nodeCounts: {
    3: 4, 10: 9, 36: 16, 37: 25, 38: 36, 47: 49, 48: 64, 49: 81, 50: 100, 51: 121,
    16: 8, 39: 12, 40: 16, 41: 20, 57: 24, 58: 28, 59: 32, 60: 36, 61: 40,
  } },
  { dimension: 3, cornerCount: 4, nodeCounts: {
    4: 4, 11: 10, 29: 20, 30: 35, 31: 56, 71: 84, 72: 120, 73: 165, 74: 220, 75: 286,
    137: 16, 32: 22, 33: 28, 79: 34, 80: 40, 81: 46, 82: 52, 83: 58,
  } },
  { dimension: 3, cornerCount: 5, nodeCounts: {
    7: 5, 14: 14, 118: 30, 119: 55, 120: 91, 121: 140, 122: 204, 123: 285, 124: 385,
    19: 13, 125: 21, 126: 29, 127: 37, 128: 45, 129: 53, 130: 61, 131: 69,
  } },
  { dimension: 3, cornerCount: 6, nodeCounts: {
    6: 6, 13: 18, 90: 40, 91: 75, 106: 126, 107: 196, 108: 288, 109: 405, 110: 550,
    18: 15, 111: 24, 112: 33, 113: 42, 114: 51, 115: 60, 116: 69, 117: 78,
  } },
  { dimension: 3, cornerCount: 8, nodeCounts: {
    5: 8, 12: 27, 92: 64, 93: 125, 94: 216, 95: 343, 96: 512, 97: 729, 98: 1000,
    17: 20, 99: 32, 100: 44, 101: 56, 102: 68, 103: 80, 104: 92, 105: 104,
  } },
];

const UNSUPPORTED_TYPES: Readonly<Record<string, readonly number[]>> = {
  'a polygon': [34, 69],
  'a polyhedron': [35],
  'an element of order 0, which has no corners': [84, 85, 86, 87, 88, 89, 132],
  'a sub-element of a cut cell': [67, 68, 70, 133, 134, 135, 136],
  'a MINI basis, which is not a mesh element': [138, 139],
  'a trihedron, which has no volume': [140],
};

export function findElementType(typeNumber: number): ElementType | undefined {
  const family = FAMILIES.find(({ nodeCounts }) => typeNumber in nodeCounts);
  if (!family) return undefined;
  const { dimension, cornerCount, nodeCounts } = family;
  return { dimension, cornerCount, nodeCount: nodeCounts[typeNumber] };
}

export function describeUnsupportedType(typeNumber: number): string {
  const [description = 'unknown'] =
    Object.entries(UNSUPPORTED_TYPES).find(([, typeNumbers]) => typeNumbers.includes(typeNumber)) ?? [];
  return `element type ${typeNumber} is ${description}; cells must be triangles, quadrilaterals, tetrahedra, hexahedra, prisms or pyramids`;
}
