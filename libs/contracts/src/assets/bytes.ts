/** Bytes travel between the gateway and the assets service by HTTP, with these headers. */
export const BYTES_HEADERS = {
  token: 'x-playfield-token',
  /** The `Caller` as percent-encoded JSON. */
  caller: 'x-playfield-caller',
  /** A `DomainError` as percent-encoded JSON. */
  failure: 'x-playfield-failure',
} as const;

/** An asset's own bytes, or the small picture of them. */
export type AssetPart = 'file' | 'thumbnail';

/** The query of `GET /files/{id}` on the assets service. */
export interface FileRequest {
  readonly part: AssetPart;
  /** To save it under, in place of the name that it was uploaded with. */
  readonly name?: string;
  /** Whether a browser should save even what it could show. */
  readonly download?: 'true';
}
