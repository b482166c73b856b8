import {
  addRevision,
  type Arguments,
  type Asset,
  dependency,
  DomainError,
  invalid,
  isObject,
  listRevisions,
  REVISION_LIMITS,
  type RevisionFile,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange } from '../../routing/route';
import type { HubRecord } from '../reading/records';
import { idsIn, reference, references } from './references';

type NewRevision = Omit<Arguments<typeof addRevision>, 'id'>;
type NewFile = NonNullable<NewRevision['assets']>[number];

/** The part of a content that lives in its newest revision. */
export const packageFields = z
  .object({
    package: references.describe('The files to keep'),
    dependencies: z
      .array(
        z.preprocess(
          (given) => (isObject(given) ? given : { id: given }),
          z.object({ id: reference, range: dependency.shape.range.unwrap().optional() }),
        ),
      )
      .max(REVISION_LIMITS.dependencies),
    version: addRevision.input.shape.version.nullable(),
  })
  .partial();

/** The revision that a write asks for. There is none if it leaves the package as it is. */
export async function nextRevision(
  { bus, caller }: Exchange,
  wanted: z.output<typeof packageFields>,
  uploads: Asset[],
  current?: HubRecord,
): Promise<NewRevision | undefined> {
  const shown = (relation: string): number[] => (current ? idsIn(current, relation) : []);
  const page = current && (await bus.call(listRevisions, { id: current.id, limit: 1 }, caller));
  const { assets: files = [], dependencies: needs = [], version } = page?.items[0] ?? {};

  const keptIds = wanted.package ?? shown('package');
  const unknown = keptIds.find((id) => !shown('package').includes(id));
  if (unknown) throw invalid(`File ${unknown} is not in the package as it is now.`);
  const kept = files.filter(
    ({ id, path }) =>
      keptIds.includes(id) && !uploads.some((upload) => upload.originalname === path),
  );

  const rangeOf = (id: number): string | undefined =>
    needs.find(({ content_id }) => content_id === id)?.range;
  const dependencies = wanted.dependencies?.map(({ id, range = rangeOf(id) ?? '*' }) => ({
    content_id: id,
    range,
  }));
  const needsOthers =
    dependencies !== undefined &&
    (dependencies.some(({ content_id, range }) => range !== rangeOf(content_id)) ||
      shown('dependencies').some((id) => !wanted.dependencies?.some((one) => one.id === id)));
  const newVersion = wanted.version === version ? undefined : (wanted.version ?? undefined);

  const hasOtherFiles = uploads.length > 0 || kept.length < shown('package').length;
  if (!hasOtherFiles && !needsOthers && !newVersion) return undefined;
  return {
    version: newVersion,
    assets: [...kept.map(carriedOver), ...uploads.map(({ id }) => ({ asset_id: id }))],
    dependencies: needsOthers ? dependencies : needs,
  };
}

function carriedOver({ asset_id, type, type_name, path }: RevisionFile): NewFile {
  if (asset_id && type !== 'build') return { asset_id, type, type_name, path };
  throw new DomainError('CONFLICT', "A game's build changes through its versions in /v1.");
}
