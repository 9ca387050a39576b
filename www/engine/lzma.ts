/** Drives scripts/build/unpacker.rs, whose `Space` is laid out here. */

/** The most that it takes in or gives out. */
const BYTES = 1 << 21;
const PAGE = 1 << 16;

interface Unpacker {
  memory: WebAssembly.Memory;
  unpack(space: number, size: number): void;
}

/** Unpacks a .lzma file whose header gives its size. `unpacker` is the decoder's own module. */
export function unpack(unpacker: BufferSource, input: Uint8Array): Uint8Array<ArrayBuffer> {
  const size = new DataView(input.buffer, input.byteOffset).getUint32(5, true);
  if (Math.max(size, input.length) > BYTES)
    throw new Error(`the unpacker holds ${BYTES} bytes, and the module has ${size}`);
  const instance = new WebAssembly.Instance(new WebAssembly.Module(unpacker));
  const decoder = instance.exports as unknown as Unpacker;
  const space = PAGE * decoder.memory.grow((2 * BYTES) / PAGE + 1);
  const bytes = new Uint8Array(decoder.memory.buffer, space);
  bytes.set(input);
  decoder.unpack(space, size);
  return bytes.subarray(BYTES, BYTES + size);
}
