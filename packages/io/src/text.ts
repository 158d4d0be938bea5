import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { InputError } from '@fluxloom/core';

/**
 * The Encoding Standard's "decode": UTF-16 or UTF-8 according to the byte-order mark, and UTF-8 without one. An invalid
 * byte becomes `REPLACEMENT_CHARACTER`, which the parsers accept in comments and reject in data.
 */
export function decodeText(bytes: Uint8Array): string {
  return legacyHookDecode(bytes);
}

export const REPLACEMENT_CHARACTER = '\ufffd';
export const INVALID_ENCODING_MESSAGE =
  'this line has a byte that is not valid UTF-8, such as a Windows-1252 letter; save the file as UTF-8';

/** The 1-based number of the line that contains `offset`. */
export function getLineNumber(text: string, offset: number): number {
  let lineNumber = 1;
  for (let index = 0; index < offset; index++) if (text[index] === '\n') lineNumber++;
  return lineNumber;
}

/** Converts CRLF and CR to LF, and removes the DOS end-of-file character (Ctrl-Z). */
export function normalizeLineEndings(text: string): string {
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
}

/** No case or table contains NUL, whereas UTF-16 decoded as UTF-8 has one beside each ASCII character. */
export function assertNoNulCharacter(text: string, fileName: string): void {
  const offset = text.indexOf('\0');
  if (offset < 0) return;
  throw new InputError(
    `${fileName}:${getLineNumber(text, offset)}: this line has a NUL character, so the file is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8`,
  );
}

/** Word processors and web pages put no-break spaces where spaces were typed. The length is unchanged. */
export function replaceNoBreakSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ');
}

export const MINUS_SIGN = '\u2212';
const NUMBER = /^[+\u2212-]?(\d+\.?\d*|\.\d+)([ed][+\u2212-]?\d+)?$/i;

/** A decimal number, also with Fortran's D for the exponent or the typographic minus sign. */
export function readNumber(text: string): number | undefined {
  if (text.length >= 400 || !NUMBER.test(text)) return undefined;
  return Number(text.replace(/d/i, 'e').replaceAll(MINUS_SIGN, '-'));
}
