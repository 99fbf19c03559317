import type { Path } from './value.js';

export function toPointer(path: Path): string {
  return path
    .map(
      (step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`,
    )
    .join('');
}

export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
