// Reads words, numbers and raw values from a file's bytes, and says where it was when something is wrong.
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

export type Refuse = (reason: string) => never;

export interface GroupName {
  readonly text: string;
  /** The byte offset of its line, for errors. */
  readonly offset: number;
}

const [NEWLINE, RETURN, SPACE, EQUALS] = [10, 13, 32, 61];
const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LONGEST_WORD = 200;
/** The numbers that a node or an element takes in memory while its mesh is built, at the least. */
const LEAST_ROOM = 12;
/** The bytes in which a file shows its line ends and its format. */
const HEAD = 4096;

/** The cursor reads bytes, since a mesh may be binary or longer than a string can be. So only UTF-16 is transcoded. */
function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = getBOMEncoding(bytes);
  if (!encoding) return bytes;
  return encoding === 'utf-8' ? bytes.subarray(3) : new TextEncoder().encode(legacyHookDecode(bytes));
}

/** Turns line ends that are a bare CR into LF. A binary file is never so, since its first lines end in LF. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  const head = bytes.subarray(0, HEAD);
  if (head.includes(NEWLINE) || !head.includes(RETURN)) return bytes;
  return bytes.map((byte) => (byte === RETURN ? NEWLINE : byte));
}

export class Cursor {
  at = 0;
  /** Whether numbers are raw, and in which byte order. */
  binary?: 'little' | 'big';
  /** The part of the file that is being read, for errors. */
  section = '';
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(
    bytes: Uint8Array,
    private readonly name: string,
    private readonly refuse: Refuse,
    /** Refuses if there is no memory for so many numbers. */
    private readonly checkRoom: (length: number) => void,
  ) {
    this.bytes = withLineFeeds(asUtf8(bytes));
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  fail(reason: string): never {
    if (this.binary) return this.refuse(`${this.name}, byte ${this.at}: ${reason}`);
    let line = 1;
    for (let k = 0; k < this.at; k++) if (this.bytes[k] === NEWLINE) line++;
    return this.refuse(`${this.name}:${line}: ${reason}`);
  }

  /** Moves past lines of plain text above the first keyword, and returns the format that the file starts as. */
  skipTitles(): 'gmsh' | 'su2' | undefined {
    const head: string = Reflect.apply(String.fromCharCode, undefined, this.bytes.subarray(0, HEAD));
    const start = head.search(/^[ \t]*(\$\w+\s*$|(N(DIME|ZONE|ELEM|POIN|MARK)|AO[AS]_OFFSET)\s*=)/im);
    if (start < 0 && head.includes('\0'))
      this.fail(
        'the file has NUL characters and no keyword, so it has another format, or is UTF-16 without a byte-order mark; save it as UTF-8',
      );
    this.at = Math.max(0, start);
    const first = this.peek();
    if (first === '$') return 'gmsh';
    return start >= 0 || /[%n]/i.test(first) ? 'su2' : undefined;
  }

  /** Skips white space, and says whether anything follows. */
  more(): boolean {
    const { bytes } = this;
    while (this.at < bytes.length && bytes[this.at] <= SPACE) this.at++;
    return this.at < bytes.length;
  }

  /** The next character that is not white space. */
  peek(): string {
    return this.more() ? String.fromCharCode(this.bytes[this.at]) : '';
  }

  /** Up to white space, or up to and with an equals sign. */
  word(): string {
    if (!this.more()) this.truncated();
    const { bytes, at: start } = this;
    while (bytes[this.at] > SPACE && this.at - start < LONGEST_WORD && bytes[this.at++] !== EQUALS);
    return Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, this.at));
  }

  /** Moves to the end of this line, and not past it, so that an error still names it. */
  skipLine(): void {
    const { bytes } = this;
    while (this.at < bytes.length && bytes[this.at] !== NEWLINE) this.at++;
  }

  restOfLine(): string {
    const start = this.at;
    this.skipLine();
    return legacyHookDecode(this.bytes.subarray(start, this.at)).trim();
  }

  /** Called only for the names of boundaries, so an undecodable name of any other group is no error. */
  validateName(name: GroupName | undefined): string | undefined {
    if (!name?.text.includes('\ufffd')) return name?.text;
    this.at = name.offset;
    return this.fail(
      `the name "${name.text}" has a byte that is not valid UTF-8, such as a Windows-1252 letter; save the file as UTF-8, or rename the group`,
    );
  }

  /** Raw data starts after the line break. */
  nextLine(): void {
    this.skipLine();
    this.at++;
  }

  /** Moves past the next word that starts with `$` and is this one, in any letter case. */
  skipPast(word: string): void {
    for (;;) {
      this.at = this.bytes.indexOf(36, this.at);
      if (this.at < 0) this.truncated();
      const start = this.at;
      if (this.word().toLowerCase() === word.toLowerCase()) return;
      this.at = start + 1;
    }
  }

  /** A number in text. Fortran's 1.0D-3 counts. */
  number(): number {
    if (!this.more()) this.truncated();
    const { bytes, at: start } = this;
    let at = bytes[start] === 45 ? start + 1 : start;
    let mantissa = 0;
    let digits = 0;
    let point = -1;
    for (let byte = bytes[at]; byte > SPACE; byte = bytes[++at]) {
      if (byte >= 48 && byte <= 57) {
        mantissa = 10 * mantissa + (byte - 48);
        digits++;
      } else if (byte === 46 && point < 0) point = digits;
      else break;
    }
    // Up to fifteen digits are exact, and so is the power of ten, which makes the quotient correctly rounded.
    if (digits > 0 && digits <= 15 && !(bytes[at] > SPACE)) {
      this.at = at;
      const size = point < 0 ? mantissa : mantissa / POWERS[digits - point];
      return bytes[start] === 45 ? -size : size;
    }
    const word = this.word();
    const text = word.replace(/d/i, 'e');
    if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
    if (!this.more() && word[0] !== '$') this.truncated();
    this.at = start;
    return this.fail(
      `expected a number${this.inSection}, and found ${shown(word)}${/^-?\d+,\d/.test(word) ? '; write decimals with a point, and spaces between numbers' : ''}`,
    );
  }

  whole(): number {
    const value = this.number();
    return Number.isSafeInteger(value)
      ? value
      : this.fail(`expected a whole number${this.inSection}, and found ${value}`);
  }

  /** A whole number: in a binary file, one of this many bytes. */
  integer(size = 4): number {
    if (!this.binary) return this.whole();
    const [at, little] = [this.take(size), this.binary === 'little'];
    if (size === 4) return this.view.getInt32(at, little);
    return (
      this.view.getUint32(at + (little ? 0 : 4), little) +
      2 ** 32 * this.view.getUint32(at + (little ? 4 : 0), little)
    );
  }

  real(): number {
    return this.binary ? this.view.getFloat64(this.take(8), this.binary === 'little') : this.number();
  }

  /** Refuses a count of items, each of at least `numbers` numbers, that the rest of the file or the memory cannot hold. */
  checked(count: number, items: string, numbers: number): number {
    if (count < 0) this.fail(`the number of ${items} cannot be ${count}`);
    if (count * numbers * 2 > this.bytes.length - this.at + 1)
      this.fail(
        `the file is cut short or damaged: it announces ${count} ${items}, and only ${this.bytes.length - this.at} bytes follow`,
      );
    this.checkRoom(LEAST_ROOM * count);
    return count;
  }

  truncated(): never {
    this.at = this.bytes.length;
    return this.fail(`the file is cut short: it ends${this.inSection}`);
  }

  private get inSection(): string {
    return this.section && ` in ${this.section}`;
  }

  private take(size: number): number {
    if (this.at + size > this.bytes.length) this.truncated();
    return (this.at += size) - size;
  }
}

/** A word from a file, fit for a message. */
export function shown(word: string): string {
  return `"${word.slice(0, 30).replace(/[^ -~]/g, '?')}"`;
}
