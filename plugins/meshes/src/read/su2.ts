// SU2's native format: keywords, each followed by its count and that many lines.
import { type Contents, Pile } from './contents.js';
import { type Cursor, type GroupName, shown } from './cursor.js';
import { type AngleOffsets, applyAngleOffsets } from './su2-offsets.js';

/** By VTK's number: the dimension, and the corners. */
// prettier-ignore
const TYPES: Readonly<Record<number, readonly [number, number]>> = {
  3: [1, 2], 5: [2, 3], 9: [2, 4], 10: [3, 4], 12: [3, 8], 13: [3, 6], 14: [3, 5],
};

const TRAILER_KEYWORD = /^(AO[AS]_OFFSET|MARKER_(TAG|ELEMS)|IZONE)=?$/i;

export function readSu2(cursor: Cursor): Contents {
  const piles = [0, 1, 2, 3].map(() => new Pile());
  const [corners, names] = [new Int32Array(8), [] as GroupName[]];
  let [dimension, markers, markersRead] = [0, -1, 0];
  let nodes: Float64Array | undefined;
  const offsets: AngleOffsets = { attack: 0, sideslip: 0 };
  const highest = { node: -1, at: 0 };

  const skipComments = (): boolean => {
    while (cursor.peek() === '%') cursor.skipLine();
    return cursor.more();
  };
  const count = (items: string, numbers: number): number => {
    if (dimension === 0) cursor.fail(`NDIME must come before ${cursor.section}`);
    const value = cursor.checked(cursor.whole(), items, numbers);
    cursor.skipLine();
    return value;
  };
  const elements = (wanted: number, groups: number[]): void => {
    for (let tag = 0, total = count('elements', 3); tag < total; tag++) {
      skipComments();
      const type = cursor.whole();
      const [found, size] = TYPES[type] ?? [];
      if (found !== wanted && !cursor.more()) cursor.truncated();
      if (found !== wanted)
        cursor.fail(
          `type ${type} is not a ${wanted === dimension ? 'cell' : 'face'} of a ${dimension}D mesh`,
        );
      for (let k = 0; k < size; k++) {
        const node = cursor.whole();
        if (node < 0) cursor.fail(`there is no point ${node}`);
        if (node > highest.node) [highest.node, highest.at] = [node, cursor.at];
        corners[k] = node;
      }
      cursor.skipLine();
      piles[wanted].add(corners, size, tag, groups);
    }
  };

  const isMeshComplete = (): boolean =>
    nodes !== undefined && piles[dimension].tags.length > 0 && markersRead === markers;

  while (skipComments()) {
    // What follows the markers, such as boxes for shape design, is not the mesh. But SU2 accepts the offsets there too.
    const isTrailer = isMeshComplete();
    let word = cursor.word();
    if (isTrailer && !TRAILER_KEYWORD.test(word)) {
      cursor.skipLine();
      continue;
    }
    if (!word.endsWith('=') && cursor.peek() === '=') word += cursor.word();
    if (!cursor.more()) cursor.truncated();
    if (!word.endsWith('='))
      cursor.fail(
        `expected a keyword such as NPOIN=, and found ${shown(word)}${cursor.section && `: is the count of ${cursor.section} too small?`}`,
      );
    const key = (cursor.section = word.slice(0, -1).toUpperCase());
    if (key === 'NDIME') {
      if (dimension > 0) cursor.fail('there is a second NDIME');
      dimension = cursor.whole();
      if (dimension !== 2 && dimension !== 3) cursor.fail(`NDIME must be 2 or 3, and is ${dimension}`);
    } else if (key === 'NZONE' || (key === 'IZONE' && isTrailer)) {
      if (isTrailer || cursor.whole() !== 1)
        cursor.fail('a file of several zones cannot be read. Save each zone on its own');
    } else if (key === 'AOA_OFFSET') offsets.attack += cursor.number();
    else if (key === 'AOS_OFFSET') offsets.sideslip += cursor.number();
    else if (key === 'NELEM') {
      if (piles[dimension].tags.length > 0) cursor.fail('there is a second NELEM');
      elements(dimension, []);
    } else if (key === 'NPOIN') {
      if (nodes) cursor.fail('there is a second NPOIN');
      nodes = new Float64Array(3 * count('points', dimension));
      for (let at = 0; at < nodes.length; at += 3) {
        skipComments();
        for (let a = 0; a < dimension; a++) nodes[at + a] = cursor.number();
        cursor.skipLine();
      }
    } else if (key === 'NMARK') markers = count('markers', 2);
    else if (key === 'MARKER_TAG') {
      const text = cursor.restOfLine();
      if (text === 'SEND_RECEIVE')
        cursor.fail(
          'the marker SEND_RECEIVE means that the mesh has halo cells from partitioning or periodic preprocessing. Use the original mesh',
        );
      names.push({ text, offset: cursor.at });
    } else if (key === 'MARKER_ELEMS') {
      if (names.length !== markersRead + 1) cursor.fail('each MARKER_ELEMS needs one MARKER_TAG before it');
      elements(dimension - 1, [markersRead++]);
    }
    cursor.skipLine();
  }

  const missing = [
    !piles[dimension].tags.length && 'NELEM',
    !nodes && 'NPOIN',
    markers < 0 && 'NMARK',
    markersRead < markers && `marker ${markersRead + 1} of ${markers}`,
  ].find(Boolean);
  if (missing) cursor.fail(`the file is cut short: it ends before ${missing}`);
  if (3 * highest.node >= nodes!.length) {
    cursor.at = highest.at;
    cursor.fail(`there is no point ${highest.node}: the ${nodes!.length / 3} points count from 0`);
  }
  const notes = applyAngleOffsets(nodes!, dimension, offsets);
  return {
    format: 'SU2',
    notes,
    nodes: nodes!,
    piles,
    hasCurvedElements: false,
    repeats: false,
    groupName: (_, group) => cursor.validateName(names[group]) || String(group),
  };
}
