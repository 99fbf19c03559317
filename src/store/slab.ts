import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { sizeGuard } from './sizes.js';

const SLAB_BYTES = 4 * 1024 * 1024;
const SMALL_FILE = 256 * 1024;
const BLOCK = 512;

/**
 * Reads many files into a few large buffers. Asking each small file for its
 * size would cost more than reading it.
 */
export function slabReader(
  admit: ReturnType<typeof sizeGuard>,
): (path: string) => Buffer | Error {
  let slab = Buffer.alloc(0);
  let used = 0;

  function fill(
    descriptor: number,
    target: Buffer,
    start: number,
    most: number,
  ): number {
    let size = 0;
    for (;;) {
      const got = readSync(descriptor, target, start + size, most - size, size);
      size += got;
      // A file system that stops early does so at the end of a block, so any
      // other stop is the file's end.
      if (got === 0 || size === most || size % BLOCK !== 0) return size;
    }
  }

  function read(descriptor: number): Buffer | Error {
    if (slab.length - used < SMALL_FILE) {
      slab = Buffer.allocUnsafeSlow(
        Math.min(SLAB_BYTES, Math.max(SMALL_FILE, slab.length * 4)),
      );
      used = 0;
    }
    const small = fill(descriptor, slab, used, SMALL_FILE);
    if (small < SMALL_FILE) {
      return admit(small) ?? slab.subarray(used, (used += small));
    }
    const { size } = fstatSync(descriptor);
    const refused = admit(size);
    if (refused) return refused;
    const bytes = Buffer.allocUnsafe(size);
    return bytes.subarray(0, fill(descriptor, bytes, 0, size));
  }

  return (path) => {
    const descriptor = openSync(path, 'r');
    try {
      return read(descriptor);
    } finally {
      closeSync(descriptor);
    }
  };
}
