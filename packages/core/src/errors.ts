/** Keys from the top of a case down to one value. */
export type Path = readonly (string | number)[];

// Errors are told apart by name, because a user's tree can hold two copies of this package.

/** Something wrong with what the user gave. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly path: Path = [],
  ) {
    super(path.length > 0 ? `${path.join('.')}: ${reason}` : reason);
  }
}

export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

/** Thrown by a component to end a run whose state has become meaningless. */
export class Divergence extends Error {
  override readonly name = 'Divergence';

  constructor(
    message: string,
    /** The mesh's number for the cell where it happened. */
    readonly cell?: number,
  ) {
    super(message);
  }
}

export function isDivergence(error: unknown): error is Divergence {
  return error instanceof Error && error.name === 'Divergence';
}

const normalizeName = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, '');

/** The known name of which `name` is a misspelling, where other names are allowed too. */
export function findMisspelling(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined;
  const maxDistance = name.length < 8 ? 1 : 2;
  return known.find(
    (each) => editDistance(normalizeName(name).slice(0, 80), normalizeName(each)) <= maxDistance,
  );
}

/** For example: unknown flux "hlcc". Did you mean "hllc"? The choices are hll, hllc. */
export function unknownName(kind: string, name: string, choices: readonly string[]): string {
  const score = (choice: string): number => {
    const [a, b] = [normalizeName(name).slice(0, 80), normalizeName(choice)];
    const contains = Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
    return Math.min(editDistance(a, b), contains ? 1.5 : Infinity);
  };
  const [best] = choices.toSorted((a, b) => score(a) - score(b));
  const guess =
    best !== undefined && score(best) <= Math.max(name.length / 3, Math.min(2, name.length / 2))
      ? ` Did you mean "${best}"?`
      : '';
  return `unknown ${kind} "${name}".${guess} ${choices.length > 0 ? `The choices are ${choices.join(', ')}.` : 'There are none.'}`;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 0.9);
    }
  }
  return d[a.length][b.length];
}

/** The name itself if it is known, or else the one known name that differs from it only in letter case. */
export function spelling(name: string, known: readonly string[]): string {
  const alike = known.filter((each) => each.toLowerCase() === name.toLowerCase());
  return known.includes(name) || alike.length !== 1 ? name : alike[0];
}
