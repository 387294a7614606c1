/** Runs some work as a host without WebAssembly would. Kernels that are running already keep running. */
export async function withoutWebAssembly<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const { WebAssembly } = globalThis;
  Object.assign(globalThis, { WebAssembly: undefined });
  try {
    return await work();
  } finally {
    Object.assign(globalThis, { WebAssembly });
  }
}
