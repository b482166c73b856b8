import { Readable } from 'node:stream';
import type { Multipart, MultipartFile } from '@fastify/multipart';
import { DomainError, fieldError } from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { checkStorable } from '../http/json-body';

const MAX_NAME_LENGTH = 255;

export interface FormFile {
  readonly field: string;
  readonly name: string;
  readonly body: Readable;
}

/** Reads a multipart form as it arrives: files, and text fields before or after them. */
export class FileForm {
  readonly fields = new Map<string, unknown>();
  /** The fields whose files nobody asked for. */
  readonly skipped: string[] = [];
  private readonly parts: AsyncIterator<Multipart>;

  private constructor(
    request: FastifyRequest,
    private readonly maxBytes: number,
  ) {
    this.parts = request.parts({ limits: { fileSize: maxBytes } });
  }

  static async read<Result>(
    request: FastifyRequest,
    maxBytes: number,
    use: (form: FileForm) => Promise<Result>,
  ): Promise<Result> {
    try {
      if (request.isMultipart()) return await use(new FileForm(request, maxBytes));
      const message = 'Send the file as multipart/form-data, in the field "file".';
      throw new DomainError('UNSUPPORTED_MEDIA_TYPE', message);
    } finally {
      // A browser shows no answer until it has sent everything.
      request.raw.unpipe().resume();
    }
  }

  async file(field: string = 'file'): Promise<FormFile> {
    const part = await this.readUntilFile(field);
    if (!part) throw fieldError('INVALID_INPUT', field, `${field} is required, as a file.`);
    return this.open(part);
  }

  /** Every file of these fields. Each must be consumed before the next is asked for. */
  async *files(...fields: string[]): AsyncGenerator<FormFile> {
    for (let part; (part = await this.readUntilFile(...fields));) yield this.open(part);
  }

  /** Reads the fields that follow, once the file has been consumed. */
  async finish(field: string = 'file'): Promise<void> {
    if (await this.readUntilFile(field))
      throw fieldError('INVALID_INPUT', field, 'Send one file in each request.');
  }

  private open(part: MultipartFile): FormFile {
    const body = Readable.from(wholeFile(part, this.maxBytes), { objectMode: false });
    return { field: part.fieldname, name: cleanName(part.filename), body };
  }

  private async readUntilFile(...fields: string[]): Promise<MultipartFile | undefined> {
    try {
      for (let next = await this.parts.next(); !next.done; next = await this.parts.next()) {
        const part = next.value;
        if (part.type === 'field') {
          checkStorable(part.value);
          this.fields.set(part.fieldname, part.value);
        } else if (isLeftEmpty(part)) part.file.resume();
        else if (fields.includes(part.fieldname)) return part;
        else {
          this.skipped.push(part.fieldname);
          part.file.resume();
        }
      }
      return undefined;
    } catch (error) {
      throw error instanceof DomainError ? error : brokenForm(error);
    }
  }
}

/** A browser sends a file input that was left empty as a file with no name. */
function isLeftEmpty({ filename }: MultipartFile): boolean {
  return filename === '';
}

/** The parser ends a file that is over the limit as if it were whole. */
async function* wholeFile({ file }: MultipartFile, maxBytes: number): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of file) {
      if (file.truncated) break;
      yield chunk as Buffer;
    }
  } catch (error) {
    throw brokenForm(error);
  }
  if (!file.truncated) return;
  const power = Math.min(Math.floor(Math.log2(maxBytes) / 10), 3);
  const limit = `${maxBytes / 1024 ** power} ${['bytes', 'KiB', 'MiB', 'GiB'][power]}`;
  throw new DomainError('PAYLOAD_TOO_LARGE', `The file is over ${limit}.`);
}

/** Browsers send a quote in a name as `%22`, and macOS sends accents apart from their letters. */
function cleanName(name: string | undefined): string {
  const clean = (name ?? '')
    .replaceAll('%22', '"')
    .replace(/\p{Cc}/gu, '')
    .normalize()
    .trim();
  return clean.slice(-MAX_NAME_LENGTH).toWellFormed() || 'upload';
}

function brokenForm(error: unknown): DomainError {
  return new DomainError('INVALID_INPUT', `The form cannot be read: ${(error as Error).message}.`);
}
