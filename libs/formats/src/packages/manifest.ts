import {
  assetType,
  type Dependency,
  line,
  privacy,
  serialId,
  workType,
} from '@playfield/contracts';
import { valid, validRange } from 'semver';
import { z } from 'zod';
import { readJsonFile } from './read-json-file';

export const MANIFEST_FILE = 'playfield.json';

const word = z.string().trim().toLowerCase();

const manifest = z
  .strictObject({
    id: serialId,
    name: line(255),
    type: word.pipe(workType),
    description: z.string().trim(),
    version: z
      .string()
      .trim()
      .refine((text) => valid(text), 'must be a semantic version, such as 1.4.0'),
    published: z.boolean(),
    privacy: word.pipe(privacy),
    open_source: z.boolean(),
    dependencies: z
      .record(
        z.string(),
        z
          .string()
          .trim()
          .refine((text) => validRange(text), 'must be a range of versions, such as ^1.2.0'),
      )
      .refine(
        (ranges) => Object.keys(ranges).every((key) => /^[1-9]\d{0,8}$/.test(key)),
        'must give ranges by the ids of content, as in {"12": "^1.0.0"}',
      ),
    /** What is known of some of the files, by their paths. These come first, in this order. */
    files: z.record(
      z.string(),
      z.strictObject({ type: word.pipe(assetType), type_name: line(255) }).partial(),
    ),
  })
  .partial();
export type Manifest = z.output<typeof manifest>;

export function readManifest(bytes: Buffer): Manifest {
  return readJsonFile(MANIFEST_FILE, bytes, manifest);
}

export function toDependencies(ranges: Readonly<Record<string, string>> = {}): Dependency[] {
  return Object.entries(ranges).map(([id, range]) => ({ content_id: Number(id), range }));
}
