import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Overrides } from '../inspection/game-rules';
import { type Inspection, inspectUpload } from '../inspection/inspect-upload';
import { readWhole, unpack, type Unpacked } from '../unpacking/unpack';
import { type Member, type UnpackLimits, Workspace } from '../unpacking/workspace';

/** A file to look into. Its `path` is the name that it came under. */
export interface Submission extends Member {
  /** The folder that it was found in, which may tell what it is. */
  readonly folder?: string;
  readonly overrides?: Overrides;
}

export interface Inspected extends Inspection {
  /** PNG files, under the names that the record's `attachments` give. */
  readonly images: { readonly name: string; readonly location: string }[];
}

export interface Task {
  readonly submission: Submission;
  /** Empty, and the only place that is written to. */
  readonly scratch: string;
  readonly limits: UnpackLimits;
}

export function unpackTask({ submission, scratch, limits }: Task): Promise<Unpacked> {
  const { location, size, sha1, path, modified } = submission;
  return unpack({ location, size, sha1, path, modified }, new Workspace(scratch, limits));
}

export async function inspectTask(task: Task, onUnpacked?: () => void): Promise<Inspected> {
  const { submission, scratch, limits } = task;
  const { files, problems } = await unpackTask(task);
  onUnpacked?.();
  const images: Inspected['images'] = [];
  const inspection = await inspectUpload(
    {
      name: submission.path,
      folder: submission.folder,
      overrides: submission.overrides ?? {},
      files: files.map((file) => ({ ...file, read: () => readWhole(file, limits) })),
    },
    { hash: submission.sha1, size: submission.size },
    problems,
    (name, png) => {
      const location = join(scratch, `image-${images.length}.png`);
      writeFileSync(location, png);
      images.push({ name, location });
    },
  );
  return { ...inspection, images };
}
