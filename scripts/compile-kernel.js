// compile-kernel.js ENTRY: compiles a package's AssemblyScript into dist/kernel.js, which holds the WebAssembly's bytes,
// so that no bundler has a file to lose.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = "-O3 --noAssert --enable simd --runtime stub --importMemory --outFile kernel.wasm".split(" ");
const { error } = await asc.main([process.argv[2], ...flags], {
  stderr: process.stderr,
  writeFile(_name, bytes) {
    mkdirSync("dist", { recursive: true });
    writeFileSync("dist/kernel.js", `export const KERNEL = new Uint8Array([${bytes}]);\n`);
  },
});
if (error) process.exit(1);
