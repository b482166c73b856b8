import {
  type Asset,
  ASSET_LIMITS,
  discardUpload,
  hasCode,
  invalid,
  validate,
} from '@playfield/contracts';
import type { z } from 'zod';
import { AssetsClient } from '../../files/assets-client';
import { FileForm } from '../../files/file-form';
import { parseJsonBody } from '../../http/json-body';
import type { Exchange } from '../../routing/route';

export function bodyOf<Schema extends z.ZodType>(
  { request }: Exchange,
  schema: Schema,
): z.output<Schema> {
  if (request.isMultipart()) throw invalid('This record has no files. Send it as JSON.');
  return validate(schema, request.body ?? {});
}

/**
 * Reads a body that may be a form, with its JSON in `data` and its files in `files.<field>`.
 * If `use` fails, the uploads are discarded.
 */
export async function withUploads<Schema extends z.ZodType, Result>(
  exchange: Exchange,
  schema: Schema,
  field: string,
  use: (body: z.output<Schema>, uploads: Asset[]) => Promise<Result>,
): Promise<Result> {
  const { request, bus, caller, get } = exchange;
  if (!request.isMultipart()) return use(bodyOf(exchange, schema), []);

  const uploads: Asset[] = [];
  try {
    const data = await FileForm.read(request, ASSET_LIMITS.fileBytes, async (form) => {
      for await (const file of form.files(`files.${field}`))
        uploads.push(await get(AssetsClient).upload<Asset>('/files', file, caller));
      const stray = form.skipped[0] ?? [...form.fields.keys()].find((name) => name !== 'data');
      if (stray === undefined) return form.fields.get('data') ?? {};
      throw invalid(`A form takes JSON in "data" and files in "files.${field}", not "${stray}".`);
    });
    const body = typeof data === 'string' ? parseJsonBody(Buffer.from(data)) : data;
    return await use(validate(schema, body ?? {}), uploads);
  } catch (error) {
    // A call that timed out may have been done, and then the files are in use.
    if (hasCode(error, 'TIMEOUT')) throw error;
    await Promise.allSettled(uploads.map(({ id }) => bus.call(discardUpload, { id }, caller)));
    throw error;
  }
}
