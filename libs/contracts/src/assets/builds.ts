import { z } from 'zod';
import { nothing } from '../core/fields';
import { operation } from '../core/operation';

export const BUILD_LIMITS = {
  zipBytes: 2 ** 30,
  unpackedBytes: 2 ** 30,
  files: 10_000,
  pathBytes: 512,
} as const;

/** Bytes travel between the gateway and the assets service by HTTP, with these headers. */
export const BYTES_HEADERS = {
  token: 'x-playfield-token',
  /** The `Caller` as percent-encoded JSON. */
  caller: 'x-playfield-caller',
  /** A `DomainError` as percent-encoded JSON. */
  failure: 'x-playfield-failure',
} as const;

/** The answer to `POST /builds` on the assets service. */
export interface StoredBuild {
  readonly asset_id: string;
  readonly has_thumbnail: boolean;
}

export const discardBuild = operation('assets.discardBuild', {
  summary: 'Remove an uploaded build that did not become a version',
  input: z.object({ asset_id: z.uuid() }),
  output: nothing,
  deadlineMs: 60_000,
});
