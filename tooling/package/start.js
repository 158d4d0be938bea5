// Starts the bundled command. Most of a short run is spent compiling JavaScript, so the build saves V8's bytecode
// beside the bundle. Another version of Node rejects that, and compiles as usual.
import { Buffer } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const url = new URL('command.cjs', import.meta.url);
const bytecodeUrl = new URL('command.bytecode', import.meta.url);
const source = readFileSync(url);

// V8 checks only the header of cached bytecode and the length of its source, and crashes on a damaged body.
// So the file ends with a CRC-32 of the source and the bytecode.
function computeChecksum(bytecode) {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(bytecode, crc32(source)));
  return checksum;
}

/** The saved bytecode, unless it is missing, unreadable or damaged. */
function readBytecode() {
  try {
    const bytes = readFileSync(bytecodeUrl);
    const bytecode = bytes.subarray(0, -4);
    return computeChecksum(bytecode).equals(bytes.subarray(-4)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export const script = new Script(source.toString(), {
  filename: fileURLToPath(url),
  cachedData: readBytecode(),
});

export function saveBytecode() {
  const bytecode = script.createCachedData();
  writeFileSync(bytecodeUrl, Buffer.concat([bytecode, computeChecksum(bytecode)]));
}

const module = {};
script.runInThisContext()(module, createRequire(url), url.href);
export const { main } = module.exports;
