// Gmsh's MSH format, versions 2.2 and 4.1, in text or binary.
import { type Contents, Pile } from './contents.js';
import { type Cursor, type GroupName, shown } from './cursor.js';
import { describeUnsupportedType, type ElementType, findElementType } from './gmsh-element-types.js';

export function readGmsh(cursor: Cursor): Contents {
  return new GmshReader(cursor).read();
}

class GmshReader {
  private version = 0;
  /** The bytes of a count or a tag in a binary file. */
  private size = 4;
  private nodes?: Float64Array;
  /** From a node's tag to its index. An array with gaps becomes a hash table by itself. */
  private readonly indices: number[] = [];
  private readonly piles = [0, 1, 2, 3].map(() => new Pile());
  private readonly names = new Map<string, GroupName>();
  private readonly entities = new Map<string, number[]>();
  private readonly elementTypes = new Map<number, ElementType>();
  private readonly corners = new Int32Array(8);

  constructor(private readonly cursor: Cursor) {}

  read(): Contents {
    const { cursor } = this;
    const sections = new Map<string, () => void>([
      ['$meshformat', () => this.header()],
      ['$physicalnames', () => this.physicalNames()],
      ['$entities', () => this.entityGroups(false)],
      ['$partitionedentities', () => this.entityGroups(true)],
      ['$nodes', () => (this.version < 4 ? this.nodes2(false) : this.nodes4())],
      ['$parametricnodes', () => this.nodes2(true)],
      ['$elements', () => (this.version < 4 ? this.elements2() : this.elements4())],
    ]);
    const seen = new Set<string>();
    while (cursor.more()) {
      const word = cursor.word();
      const [key, end] = [word.toLowerCase(), `$End${word.slice(1)}`];
      if (!/^\$\w+$/.test(word)) cursor.fail(`expected a section such as $Nodes, and found ${shown(word)}`);
      if (key === '$nod') cursor.fail('this is format 1 of Gmsh. Save the mesh again in format 4.1 or 2.2');
      cursor.section = word;
      // Mesh.SaveTopology adds an $Entities of another layout to version 2, whose elements name their own groups.
      const section =
        key === '$entities' && this.version > 0 && this.version < 4 ? undefined : sections.get(key);
      if (!section) {
        cursor.skipPast(end);
        continue;
      }
      if (seen.has(key)) cursor.fail(`there is a second ${word}`);
      if (this.nodes && key.endsWith('nodes')) cursor.fail(`${word} is a second section of nodes`);
      if (seen.add(key).size === 1 && key !== '$meshformat')
        cursor.fail(`expected $MeshFormat before ${word}`);
      cursor.nextLine();
      section();
      const found = cursor.word();
      if (found.toLowerCase() === end.toLowerCase()) continue;
      if (!cursor.more()) cursor.truncated();
      cursor.fail(`expected ${end}, and found ${shown(found)}: a count in this section is wrong`);
    }
    if (!seen.has('$elements')) cursor.fail('the file is cut short: it ends before $Elements');
    return {
      format: `Gmsh ${this.version} ${cursor.binary ? 'binary' : 'ASCII'}`,
      nodes: this.nodes!,
      piles: this.piles,
      hasCurvedElements: this.elementTypes
        .values()
        .some(({ cornerCount, nodeCount }) => nodeCount > cornerCount),
      repeats: this.version < 4,
      groupName: (dimension, group) =>
        cursor.validateName(this.names.get(`${dimension} ${group}`)) || String(group),
    };
  }

  private header(): void {
    const { cursor } = this;
    const [version, binary, size] = [cursor.number(), cursor.whole(), cursor.whole()];
    if (![2, 2.1, 2.2, 4.1].includes(version))
      cursor.fail(`this is format ${version} of Gmsh. Save the mesh again in format 4.1 or 2.2`);
    this.version = version;
    if (binary === 0) return;
    if (size !== 8 && !(size === 4 && version > 4))
      cursor.fail(`the data size of a binary file cannot be ${size}`);
    this.size = version > 4 ? size : 4;
    cursor.nextLine();
    cursor.binary = 'little';
    const one = cursor.integer();
    if (one === 1 << 24) cursor.binary = 'big';
    else if (one !== 1) cursor.fail('the mark of the byte order is damaged. Was the file copied as text?');
  }

  private physicalNames(): void {
    const { cursor } = this;
    for (let left = cursor.checked(cursor.whole(), 'names', 3); left > 0; left--) {
      const key = `${cursor.whole()} ${cursor.whole()}`;
      this.names.set(key, { text: cursor.restOfLine().replace(/^"(.*)"$/, '$1'), offset: cursor.at });
    }
  }

  private count(items: string, numbers: number): number {
    return this.cursor.checked(this.cursor.integer(this.size), items, numbers);
  }

  private tagList(): number[] {
    return Array.from({ length: this.count('tags', 1) }, () => Math.abs(this.cursor.integer()));
  }

  private entityGroups(partitioned: boolean): void {
    const { cursor } = this;
    if (partitioned) {
      cursor.integer(this.size);
      for (let left = 2 * this.count('ghost entities', 2); left > 0; left--) cursor.integer();
    }
    const counts = this.piles.map(() => this.count('entities', 5));
    counts.forEach((count, dimension) => {
      for (let k = 0; k < count; k++) {
        const tag = cursor.integer();
        const [parentDimension] = partitioned
          ? [cursor.integer(), cursor.integer(), this.tagList()]
          : [dimension];
        for (let bound = dimension === 0 ? 3 : 6; bound > 0; bound--)
          void (cursor.binary ? cursor.real() : cursor.word());
        const groups = this.tagList();
        this.entities.set(`${dimension} ${tag}`, parentDimension === dimension ? groups : []);
        if (dimension > 0) this.tagList();
      }
    });
  }

  private nameNode(tag: number, index: number): void {
    if (this.indices[tag] !== undefined) this.cursor.fail(`there are two nodes with the tag ${tag}`);
    this.indices[tag] = index;
  }

  private placeNode(index: number): void {
    for (let a = 0; a < 3; a++) {
      const value = (this.nodes![3 * index + a] = this.cursor.real());
      if (!Number.isFinite(value)) this.cursor.fail(`a coordinate is ${value}`);
    }
  }

  /** In version 2 a section's count is text, also in a binary file. */
  private textCount(items: string, numbers: number): number {
    const count = this.cursor.checked(this.cursor.whole(), items, numbers);
    this.cursor.nextLine();
    return count;
  }

  private nodes2(isParametric: boolean): void {
    const count = this.textCount('nodes', 4);
    this.nodes = new Float64Array(3 * count);
    for (let index = 0; index < count; index++) {
      this.nameNode(this.cursor.integer(), index);
      this.placeNode(index);
      if (isParametric) this.skipParametricCoordinates();
    }
  }

  /** The dimension and tag of a node's entity, then u on a curve, u and v on a surface, and nothing otherwise. */
  private skipParametricCoordinates(): void {
    const { cursor } = this;
    const dimension = cursor.integer();
    if (dimension < 0 || dimension > 3)
      cursor.fail(`the entity dimension of a parametric node must be 0 to 3, and is ${dimension}`);
    cursor.integer();
    const coordinateCount = dimension === 3 ? 0 : dimension;
    for (let index = 0; index < coordinateCount; index++) cursor.real();
  }

  private nodes4(): void {
    const { cursor, size } = this;
    const [blocks, total] = [
      this.count('blocks', 4),
      this.count('nodes', 4),
      cursor.integer(size),
      cursor.integer(size),
    ];
    this.nodes = new Float64Array(3 * total);
    let first = 0;
    for (let block = 0; block < blocks; block++) {
      const [dimension, , parametric] = [cursor.integer(), cursor.integer(), cursor.integer()];
      const end = first + this.count('nodes', 4);
      if (end > total) cursor.fail(`there are more nodes than the ${total} that the section announces`);
      for (let index = first; index < end; index++) this.nameNode(cursor.integer(size), index);
      for (; first < end; first++) {
        this.placeNode(first);
        for (let k = 0; parametric !== 0 && k < dimension; k++) cursor.real();
      }
    }
    if (first < total) cursor.fail(`there are ${first} nodes, and the section announces ${total}`);
  }

  private readElementType(): ElementType {
    const typeNumber = this.cursor.integer();
    const knownType = this.elementTypes.get(typeNumber);
    if (knownType) return knownType;
    const type = findElementType(typeNumber) ?? this.cursor.fail(describeUnsupportedType(typeNumber));
    this.elementTypes.set(typeNumber, type);
    return type;
  }

  private element(
    { dimension, cornerCount, nodeCount }: ElementType,
    tag: number,
    groups: readonly number[],
  ): void {
    const { cursor } = this;
    for (let k = 0; k < nodeCount; k++) {
      const node = cursor.integer(this.size);
      if (k >= cornerCount) continue;
      this.corners[k] =
        this.indices[node] ??
        (cursor.more()
          ? cursor.fail(`element ${tag} names node ${node}, which $Nodes has not given`)
          : cursor.truncated());
    }
    this.piles[dimension].add(this.corners, cornerCount, tag, groups);
  }

  private elements2(): void {
    const { cursor } = this;
    let groups: number[] = [];
    for (let left = this.textCount('elements', 4); left > 0;) {
      // A binary file gives the type once for a run of elements.
      const textTag = cursor.binary ? undefined : cursor.integer();
      const type = this.readElementType();
      const run = cursor.binary ? cursor.integer() : 1;
      const tagCount = cursor.checked(cursor.integer(), 'tags', 1);
      if (run < 1 || run > left) cursor.fail(`a run of ${run} elements does not fit the ${left} that remain`);
      for (const last = left - run; left > last; left--) {
        const tag = textTag ?? cursor.integer();
        const group = tagCount > 0 ? Math.abs(cursor.integer()) : 0;
        for (let k = 1; k < tagCount; k++) cursor.integer();
        if (group !== (groups[0] ?? 0)) groups = group === 0 ? [] : [group];
        this.element(type, tag, groups);
      }
    }
  }

  private elements4(): void {
    const { cursor, size } = this;
    const [blocks] = [
      this.count('blocks', 4),
      this.count('elements', 2),
      cursor.integer(size),
      cursor.integer(size),
    ];
    for (let block = 0; block < blocks; block++) {
      const groups = this.entities.get(`${cursor.integer()} ${cursor.integer()}`) ?? [];
      const type = this.readElementType();
      for (let left = this.count('elements', 1 + type.nodeCount); left > 0; left--)
        this.element(type, cursor.integer(size), groups);
    }
  }
}
