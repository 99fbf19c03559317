import * as crypto from 'node:crypto';

const joined = Buffer.allocUnsafe(64 * 1024);

/**
 * The id that git gives these bytes, in a repository whose ids look like
 * `sample`.
 */
export function blobId(bytes: Buffer, sample: string): string {
  const algorithm = sample.length === 64 ? 'sha256' : 'sha1';
  const header = `blob ${bytes.length}\0`;
  const size = header.length + bytes.length;
  // Making a Hash costs more than hashing a small file. Node before 20.12 has
  // no other way.
  if (size > joined.length || !crypto.hash) {
    return crypto
      .createHash(algorithm)
      .update(header)
      .update(bytes)
      .digest('hex');
  }
  joined.set(bytes, joined.write(header, 'latin1'));
  return crypto.hash(algorithm, joined.subarray(0, size));
}
