import { readFileSync } from "node:fs";
import { compress } from "lzma1";
import { expect, test } from "vitest";
import { packModule, unpackerPath } from "../../scripts/build/pack.js";
import { modulePath } from "../../scripts/build/wasm.js";
import { unpack } from "../../www/engine/lzma";
import { TABLES, unpackModule } from "../../www/engine/packed";

const unpacker = readFileSync(unpackerPath);
const roundTrips = (bytes) => Buffer.compare(unpack(unpacker, compress(bytes)), bytes) === 0;

test("a module too large for the unpacker is refused", async () => {
  await expect(packModule(Buffer.alloc(2 ** 21 + 1))).rejects.toThrow("has 2097153");
});

test("a module unpacks to the bytes that were packed", async () => {
  // A quick build's module is too large to pack whole.
  const module = readFileSync(modulePath("release")).subarray(0, 2 ** 21);
  expect(Buffer.compare(unpackModule(await packModule(module)), module)).toBe(0);
});

test("a computed table costs nothing, and one that differs by a bit is stored as it is", async () => {
  const module = Buffer.concat([Buffer.from("\0asm"), ...TABLES.map((table) => table())]);
  expect((await packModule(module)).length - unpacker.length).toBeLessThan(500);
  module[5000] ^= 1;
  expect(Buffer.compare(unpackModule(await packModule(module)), module)).toBe(0);
});

test("mixtures of noise and of copies, near and far, short and long, unpack exactly", () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (const size of [0, 1, 2, 3, 17, 300, 5000, 70_000, 200_000]) {
    for (const alphabet of [1, 2, 16, 256]) {
      const bytes = [];
      while (bytes.length < size) {
        bytes.push(below(alphabet));
        const distance = 1 + below(Math.min(bytes.length, 2 ** below(20)));
        for (let left = below(2 ** below(10)); left > 0; left--) bytes.push(bytes.at(-distance));
      }
      expect(roundTrips(Buffer.from(bytes.slice(0, size))), `${size} of ${alphabet}`).toBe(true);
    }
  }
});
