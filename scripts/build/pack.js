// Packs a module for www/engine/packed.ts, with the decoder that unpacks it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compress } from "lzma1";
import { runnerImport } from "vite";
import { root, run, ScriptError } from "../shell.js";

export const unpackerSource = "scripts/build/unpacker.rs";
export const unpackerPath = join(root, "www/wasm/unpacker.wasm");

/** It has no dependencies, so it needs no crate. */
export const unpackerArguments = ["--edition=2024", "--crate-type=cdylib", unpackerSource];

export function buildUnpacker(path) {
  const small = ["-Copt-level=s", "-Cpanic=abort", "-Clto", "-Cstrip=symbols"];
  const target = ["--target=wasm32-unknown-unknown", "-o", unpackerPath];
  run("rustc", [...unpackerArguments, ...small, ...target], { env: { PATH: path } });
}

/** A table is left out only where it matches exactly. */
export async function packModule(module) {
  const { TABLES, unpackModule } = (await runnerImport(join(root, "www/engine/packed.ts"))).module;
  const blanked = Buffer.from(module);
  const unpacker = readFileSync(unpackerPath);
  const header = Buffer.alloc(4 * TABLES.length + 4);
  for (const [index, compute] of TABLES.entries()) {
    const table = compute();
    const offset = blanked.indexOf(table);
    if (offset < 0) continue;
    blanked.fill(0, offset, offset + table.length);
    header.writeUInt32BE(offset, 4 * index);
  }
  header.writeUInt32BE(unpacker.length, 4 * TABLES.length);
  const packed = Buffer.concat([header, unpacker, compress(blanked)]);
  if (!module.equals(unpackModule(packed))) throw new ScriptError("the module does not unpack");
  return packed;
}
