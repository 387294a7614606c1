export const KERNEL: Uint8Array<ArrayBuffer>;
