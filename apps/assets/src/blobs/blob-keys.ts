import type { AssetPart } from '@playfield/contracts';

export type BlobKind = 'file' | 'build';

export interface BlobRef {
  readonly id: string;
  readonly kind: BlobKind;
}

export function blobFolder({ kind, id }: BlobRef): string {
  return `${kind}s/${id}`;
}

/** The key of the bytes as they were uploaded, of their thumbnail, or of a build's numbered file. */
export function blobKey(blob: BlobRef, part: AssetPart | number): string {
  return `${blobFolder(blob)}/${part}`;
}
