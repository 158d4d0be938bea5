/** An explicit Butcher tableau. Row i of `a` has i entries, so the first is empty; the nodes are the row sums. */
export interface Tableau {
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
}

const HIGHEST_CHECKED = 8;

/** A rooted tree, by what the order conditions need of it. */
interface Tree {
  readonly size: number;
  readonly density: number;
  readonly stageWeights: readonly number[];
}

/** The order, from Butcher's conditions: one for each rooted tree. */
export function orderOf({ a, b }: Tableau): number {
  const dot = (row: readonly number[], weights: readonly number[]): number =>
    row.reduce((sum, entry, j) => sum + entry * weights[j], 0);
  const trees: Tree[] = [];
  /** The ways to hang `nodes` more nodes from a root, using the trees from number `first` on. */
  const forests = (nodes: number, first: number): Omit<Tree, 'size'>[] =>
    nodes === 0
      ? [{ density: 1, stageWeights: b.map(() => 1) }]
      : trees.flatMap((child, k) =>
          k < first || child.size > nodes
            ? []
            : forests(nodes - child.size, k).map((rest) => ({
                density: rest.density * child.density,
                stageWeights: rest.stageWeights.map((weight, i) => weight * dot(a[i], child.stageWeights)),
              })),
        );
  for (let size = 1; size <= HIGHEST_CHECKED; size++) {
    const grown = forests(size - 1, 0).map((forest) => ({ ...forest, size, density: size * forest.density }));
    if (grown.some(({ density, stageWeights }) => !(Math.abs(density * dot(b, stageWeights) - 1) < 1e-8)))
      return size - 1;
    trees.push(...grown);
  }
  return HIGHEST_CHECKED;
}
