const PAGE_BYTES = 65_536;
// Kernels count addresses in signed 32-bit integers.
const MAX_BYTES = 2 ** 31 - PAGE_BYTES;

/** A started kernel, with the memory that is its alone. */
export interface Kernel<Calls> {
  readonly calls: Calls;
  readonly memory: ArrayBuffer;
}

const compiled = new Map<Uint8Array, WebAssembly.Module>();

/** Undefined where WebAssembly with SIMD, or that much memory, is not to be had. The caller then does without. */
export function startKernel<Calls>(code: Uint8Array<ArrayBuffer>, bytes: number): Kernel<Calls> | undefined {
  if (bytes > MAX_BYTES) return undefined;
  try {
    const module = compiled.get(code) ?? new WebAssembly.Module(code);
    compiled.set(code, module);
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    return { calls: new WebAssembly.Instance(module, { env: { memory } }).exports as Calls, memory: memory.buffer };
  } catch {
    return undefined;
  }
}
