// JSON pointers (RFC 6901): the path `['a/b', 0]` is the pointer `/a~1b/0`.

import type { Path } from './value.js';

function escapeStep(step: string | number): string {
  return String(step).replaceAll('~', '~0').replaceAll('/', '~1');
}

export function toPointer(path: Path): string {
  return path.map((step) => `/${escapeStep(step)}`).join('');
}

export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
