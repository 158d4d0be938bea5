/** Union-find over the integers from 0 to `size - 1`. The root of a set is its smallest member. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size).map((_, index) => index);
  }

  findRoot(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  mergeSets(first: number, second: number): void {
    const a = this.findRoot(first);
    const b = this.findRoot(second);
    this.parents[Math.max(a, b)] = Math.min(a, b);
  }
}
