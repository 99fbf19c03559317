import { createHash } from 'node:crypto';

const SHA256_ID_LENGTH = 64;

/** The hash that a repository uses, given the id of any of its objects. */
export function hashAlgorithmOf(sampleId: string): 'sha1' | 'sha256' {
  return sampleId.length === SHA256_ID_LENGTH ? 'sha256' : 'sha1';
}

/** The id that these bytes would have in the repository of `sampleId`. */
export function blobId(bytes: Buffer, sampleId: string): string {
  return createHash(hashAlgorithmOf(sampleId))
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex');
}
