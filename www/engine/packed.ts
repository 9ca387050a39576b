/**
 * How the module is stored in a script. Its libraries hold two tables, 27 KB in all, that no
 * compressor can shrink but a few lines can compute. They are stored as zeros, and filled in again.
 */
import { unpack } from "./lzma";

/** CRC-32 for sixteen bytes at a time, as the crc32fast crate lays it out. */
function checksumTable(): Uint8Array {
  const table = new Uint32Array(16 * 256);
  for (let byte = 0; byte < 256; byte++) {
    let sum = byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    table[byte] = sum;
  }
  for (let index = 256; index < table.length; index++) {
    table[index] = (table[index - 256] >>> 8) ^ table[table[index - 256] & 255];
  }
  return new Uint8Array(table.buffer);
}

/** The leading 128 bits of the powers of five with which Rust parses a float. */
function powersOfFive(): Uint8Array {
  const [least, most] = [-342, 308];
  const table = new BigUint64Array(2 * (most - least + 1));
  for (let exponent = least; exponent <= most; exponent++) {
    const power = 5n ** BigInt(Math.abs(exponent));
    const bits = BigInt(Math.floor(Math.abs(exponent) * Math.log2(5)) + 1);
    const scaled = exponent < 0 ? (1n << (bits + 127n)) / power : (power << 128n) >> bits;
    const roundsUp = exponent < 0 && exponent >= -27;
    const leading = scaled + BigInt(roundsUp);
    table.set([leading >> 64n, leading], 2 * (exponent - least));
  }
  return new Uint8Array(table.buffer);
}

export const TABLES = [checksumTable, powersOfFive];

/**
 * Undoes scripts/build/pack.js: each table's offset, or 0 if it has none, the length of the
 * decoder, the decoder, and then LZMA.
 */
export function unpackModule(packed: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const offsets = new DataView(packed.buffer, packed.byteOffset);
  const decoderStart = 4 * TABLES.length + 4;
  const decoderEnd = decoderStart + offsets.getUint32(decoderStart - 4);
  const module = unpack(packed.subarray(decoderStart, decoderEnd), packed.subarray(decoderEnd));
  TABLES.forEach((table, index) => {
    const offset = offsets.getUint32(4 * index);
    if (offset > 0) module.set(table(), offset);
  });
  return module;
}
