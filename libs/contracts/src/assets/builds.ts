export const BUILD_LIMITS = {
  zipBytes: 2 ** 30,
  unpackedBytes: 2 ** 30,
  files: 10_000,
  pathBytes: 512,
} as const;

/** The answer to `POST /builds` on the assets service. */
export interface StoredBuild {
  readonly asset_id: string;
  readonly has_thumbnail: boolean;
}
