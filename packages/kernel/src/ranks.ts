export interface Message {
  readonly peer: number;
  /** Tells apart the messages between one pair of ranks. */
  readonly tag: number;
  readonly data: Float64Array;
}

/** The processes that share one solve. Every rank must make the same calls in the same order. */
export abstract class Ranks {
  abstract readonly rank: number;
  abstract readonly size: number;

  /** The values of each rank. All give equally many. */
  abstract gather(values: readonly number[]): number[][];

  /** Starts the messages, and returns the function that waits for them. Until then their data must be left alone. */
  abstract exchange(sends: readonly Message[], receives: readonly Message[]): () => void;

  /**
   * For a rank that has failed, and the one call that the others need not make: it waits a moment, and says whether
   * they all have failed too, and whether this is the first of those that have. Unless all have, the solve is lost.
   */
  abstract synchronizeFailure(): { readonly all: boolean; readonly first: boolean };

  max(value: number): number {
    return this.size === 1 ? value : this.maxEach([value])[0];
  }

  any(holds: boolean): boolean {
    return this.max(Number(holds)) > 0;
  }

  maxEach(values: readonly number[]): number[] {
    return this.gather(values).reduce((most, next) => most.map((value, k) => Math.max(value, next[k])));
  }

  /** Added in the order of the ranks, so that all get the same bits. */
  sumEach(values: readonly number[]): number[] {
    return this.gather(values).reduce((sums, next) => sums.map((value, k) => value + next[k]));
  }

  /** The first of `count` items that a rank is in charge of, and how many. */
  shareOf(count: number, rank = this.rank): [first: number, count: number] {
    const [first, end] = [rank, rank + 1].map((k) => Math.floor((k * count) / this.size));
    return [first, end - first];
  }
}

class Alone extends Ranks {
  readonly rank = 0;
  readonly size = 1;

  gather(values: readonly number[]): number[][] {
    return [[...values]];
  }

  exchange(): () => void {
    return () => {};
  }

  synchronizeFailure(): { all: boolean; first: boolean } {
    return { all: true, first: true };
  }
}

export const ALONE: Ranks = new Alone();
