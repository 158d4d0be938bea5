// The expressions that drive a flow: boundary values, forces, sources and mesh motion.
import type { ResolvedCase } from '../case/resolve.js';
import type { Equations } from '../contracts/equations.js';
import type { Mesh, Point } from '../contracts/mesh.js';
import type { Boundaries } from '../contracts/schemes.js';
import { isInputError } from '../errors.js';
import { type Expression, parseExpression } from '../expression.js';
import { selectProbeIndices } from './probes.js';

const MAX_POINT_COUNT = 16_384;
const MAX_SEARCH_DEPTH = 5;

export interface CaseInput {
  readonly expression: Expression;
  /** The boundary on which it applies. Without one, it applies in every cell. */
  readonly boundary?: string;
}

function* findLeaves(value: unknown, depth = 0): Generator<unknown> {
  if (typeof value !== 'object' || value === null) yield value;
  else if (depth < MAX_SEARCH_DEPTH && !ArrayBuffer.isView(value))
    for (const member of Object.values(value)) yield* findLeaves(member, depth + 1);
}

/** The expressions among the members of a component's instance. */
export function findExpressions(instance: unknown): Expression[] {
  return [...findLeaves(instance)].filter(
    (leaf): leaf is Expression => typeof leaf === 'function' && 'variables' in leaf,
  );
}

/** The strings among a component's options that are valid expressions. */
function parseOptionExpressions(options: unknown): Expression[] {
  return [...findLeaves(options)].flatMap((leaf) => {
    try {
      return typeof leaf === 'string' ? [parseExpression(leaf)] : [];
    } catch (error) {
      if (!isInputError(error)) throw error;
      return [];
    }
  });
}

/** Every expression of the case that reads `t`, except those of the initial state, the exact solution and metrics. */
export function findTimeDependentInputs(
  { choices }: ResolvedCase,
  equations: Equations,
  boundaries: Boundaries,
): CaseInput[] {
  const fromEquations = findExpressions(equations);
  const fromOptions = [...choices]
    .filter(([role]) => role !== 'mesh' && !(role === 'equations' && fromEquations.length > 0))
    .flatMap(([, { options }]) => parseOptionExpressions(options));
  return [
    ...[...fromEquations, ...fromOptions].map((expression) => ({ expression })),
    ...Object.entries(boundaries).flatMap(([boundary, patches]) =>
      findExpressions(patches).map((expression) => ({ expression, boundary })),
    ),
  ].filter(({ expression }) => expression.variables.has('t'));
}

/** The points at which inputs are evaluated: centres of boundary faces or of cells, subsampled on a large mesh. */
export class InputPoints {
  private faceCentres?: Map<string, Point[]>;

  constructor(private readonly mesh: Mesh) {}

  getPoints({ expression, boundary }: CaseInput): Point[] {
    const isUniform = !['x', 'y', 'z'].some((name) => expression.variables.has(name));
    if (isUniform) return [this.mesh.centre(0)];
    if (boundary === undefined)
      return selectProbeIndices(this.mesh.cellCount, MAX_POINT_COUNT).map((cell) => this.mesh.centre(cell));
    const centres = (this.faceCentres ??= this.collectFaceCentres()).get(boundary) ?? [];
    return selectProbeIndices(centres.length, MAX_POINT_COUNT).map((index) => centres[index]);
  }

  private collectFaceCentres(): Map<string, Point[]> {
    const centres = new Map(this.mesh.boundaries.map((name): [string, Point[]] => [name, []]));
    for (const { neighbour, centre } of this.mesh.faces())
      if (typeof neighbour === 'string') centres.get(neighbour)?.push([...centre]);
    return centres;
  }
}
