// Builds the WebAssembly modules that wasm-pack.toml describes.
import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { parse, stringify } from "smol-toml";
import { wasmRustFolders } from "../setup/wasm-target.js";
import { wasmToolFolders } from "../setup/wasm-tools.js";
import { pathWith, root, run, runPackage, say, ScriptError } from "../shell.js";
import { buildUnpacker, packModule, unpackerSource } from "./pack.js";
import { filesUnder, Stamp } from "./stamp.js";

const config = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));
const outDir = join(root, config["out-dir"]);

export const cargoArguments = config["cargo-args"];

const packers = { lzma: packModule, gzip: (module) => gzipSync(module, { level: 9 }) };

const folderOf = (build) => join(outDir, config.builds[build].subfolder ?? "");

/** Where the build called `release` or `simd` puts its module. */
export function modulePath(build) {
  return join(folderOf(build), `${config["out-name"]}_bg.wasm`);
}

/** The same module, compressed: base64 would hide its patterns from a server's gzip. */
export const packedPath = (build) => `${modulePath(build)}.packed`;

/** Brings the modules up to date. A release build also serves where a quick one is asked for. */
export async function buildWasm({ quick }) {
  const sources = filesUnder(
    "src",
    "Cargo.toml",
    "Cargo.lock",
    "wasm-pack.toml",
    "www/engine/packed.ts",
    unpackerSource,
  );
  const stamp = new Stamp(
    outDir,
    sources.filter((file) => !file.startsWith("src/cli/")),
  );
  if (stamp.holds("release") || (quick && stamp.holds("quick"))) return;

  const rust = wasmRustFolders();
  const path = pathWith(...rust, ...wasmToolFolders(config["wasm-pack-version"]));
  await stamp.renew(quick ? "quick" : "release", async () => {
    rmSync(outDir, { recursive: true, force: true });
    mkdirSync(outDir);
    buildUnpacker(path);
    for (const build of quick ? ["quick"] : ["release", "simd"]) await compile(build, path);
    if (!quick) shareBindings();
  });
}

/**
 * Cargo silently skips link-time optimisation for a library that is also an rlib, so a release
 * builds the same source from a copy of the manifest that asks for the module alone.
 */
function moduleOnlyCrate() {
  const manifest = parse(readFileSync(join(root, "Cargo.toml"), "utf8"));
  for (const targets of ["bin", "bench", "example", "test"]) delete manifest[targets];
  Object.assign(manifest.package, { readme: false, autobins: false });
  manifest.lib = { "crate-type": ["cdylib"] };
  manifest.workspace = {};

  const folder = join(root, "target/module-only");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(root, "src"), join(folder, "src"), "junction");
  writeFileSync(join(folder, "Cargo.toml"), stringify(manifest));
  copyFileSync(join(root, "Cargo.lock"), join(folder, "Cargo.lock"));
  return folder;
}

async function compile(build, path) {
  say(`building the ${build} WebAssembly module`);
  const { profile, rustflags = [], "wasm-opt": optimisations, pack, env } = config.builds[build];
  // Panic messages name source files, and should not carry the builder's home folder.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const remap = `--remap-path-prefix=${join(cargoHome, "registry", "src")}=crates`;
  const flags = [remap, ...rustflags].join("\x1f");
  const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
  const args = [
    ["--quiet", "build", profile === "release" ? moduleOnlyCrate() : root],
    [`--${profile}`, "--mode", "no-install"],
    ["--no-opt", "--no-pack", "--no-gitignore"],
    ["--target", config.target, "--out-dir", folderOf(build), "--out-name", config["out-name"]],
    ["--", ...cargoArguments],
  ];
  run("wasm-pack", args.flat(), {
    env: { ...env, PATH: path, CARGO_TARGET_DIR: target, CARGO_ENCODED_RUSTFLAGS: flags },
  });
  if (optimisations) {
    const file = modulePath(build);
    runPackage("binaryen/bin/wasm-opt", [...optimisations, file, "--output", file]);
  }
  if (pack) writeFileSync(packedPath(build), await packers[pack](readFileSync(modulePath(build))));
}

/**
 * The plain module's generated JavaScript drives the SIMD one too. An import that only the SIMD one
 * has is one that the other build proved is never called, so it needs no more than a name.
 */
function shareBindings() {
  const [plain, simd] = ["release", "simd"].map((build) => {
    const module = new WebAssembly.Module(readFileSync(modulePath(build)));
    const names = (list) => WebAssembly.Module[list](module).map(({ name }) => name);
    return { imports: names("imports"), exports: names("exports") };
  });
  const lacking = plain.exports.filter((name) => !simd.exports.includes(name));
  if (lacking.length > 0) throw new ScriptError(`the SIMD module lacks ${lacking.join(", ")}`);

  const stubs = simd.imports
    .filter((name) => !plain.imports.includes(name))
    .map((name) => `${name}() { throw new Error("${name} is not linked"); },\n`);
  const path = join(outDir, `${config["out-name"]}.js`);
  const bindings = readFileSync(path, "utf8");
  const imports = bindings.search(/^ +__wbg_\w+: function/m);
  if (imports < 0) throw new ScriptError(`cannot find the table of imports in ${path}`);
  writeFileSync(path, bindings.slice(0, imports) + stubs.join("") + bindings.slice(imports));
}
