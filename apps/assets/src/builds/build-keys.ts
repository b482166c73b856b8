export function buildFolder(assetId: string): string {
  return `builds/${assetId}`;
}

/** The key of one of a build's files, by its number, or of the zip as it was uploaded. */
export function buildKey(assetId: string, file: number | 'zip'): string {
  return `${buildFolder(assetId)}/${file}`;
}
