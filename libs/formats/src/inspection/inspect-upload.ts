import {
  ARCHIVE_LIMITS,
  type ArchiveRecord,
  type ArchiveType,
  hasCode,
} from '@playfield/contracts';
import { factsOf, UNKNOWN } from '../archive/records';
import { archiveSlug } from '../archive/slugs';
import { damaged } from './damage';
import { type Findings, stemOf, type Upload } from './game-rules';
import { GAMES } from './games';
import { toPng } from './png';

const MAX_SCREENSHOTS = 32;
const MAX_PROBLEMS = 50;

/** The upload as it came, before it was unpacked. */
export interface Identity {
  readonly hash: string;
  readonly size: number;
}

export interface Inspection {
  readonly type: ArchiveType;
  readonly record: ArchiveRecord;
}

/** Makes an upload's record, and hands each of its screenshots to `keep` as a PNG. */
export async function inspectUpload(
  upload: Upload,
  { hash, size }: Identity,
  unpackProblems: readonly string[],
  keep: (name: string, png: Buffer) => void,
): Promise<Inspection> {
  const findings = GAMES.find((rules) => rules.recognises(upload))?.inspect(upload);
  const { type, fields, screenshots, problems: found } = findings ?? unrecognised(upload);
  const problems = [...unpackProblems];
  const attachments: ArchiveRecord[] = [];
  const stem = `${archiveSlug(factsOf(type, fields).name)}_shot_${hash.slice(0, 8)}`;
  for (const screenshot of screenshots) {
    if (attachments.length === MAX_SCREENSHOTS) break;
    try {
      const name = `${stem}_${attachments.length + 1}.png`;
      keep(name, await toPng(screenshot));
      attachments.push({ type: 'IMAGE', name });
    } catch (error) {
      if (!hasCode(error, 'INVALID_INPUT')) throw error;
      problems.push(error.message);
    }
  }

  const notes = [...new Set([...problems, ...found])].slice(0, MAX_PROBLEMS);
  const record = {
    contentType: type,
    firstIndex: new Date().toISOString().slice(0, 16).replace('T', ' '),
    game: UNKNOWN,
    name: UNKNOWN,
    author: UNKNOWN,
    description: 'None',
    releaseDate: UNKNOWN,
    attachments,
    originalFilename: upload.name,
    hash,
    fileSize: size,
    files: [],
    otherFiles: 0,
    dependencies: {},
    downloads: [],
    links: {},
    problemLinks: {},
    deleted: false,
    ...fields,
    ...(notes.length > 0 && { problems: notes }),
  };
  if (Buffer.byteLength(JSON.stringify(record)) > ARCHIVE_LIMITS.recordBytes)
    throw damaged(
      `Its record would be over ${ARCHIVE_LIMITS.recordBytes} bytes. Split the upload.`,
    );
  return { type, record };
}

function unrecognised({ name, files, overrides }: Upload): Findings {
  const { game = UNKNOWN, author = UNKNOWN } = overrides;
  const reason = 'It holds no file of a game that the archive knows.';
  const fields = { game, name: stemOf(name), author, otherFiles: files.length, reason };
  return { type: 'UNKNOWN', fields, screenshots: [], problems: [] };
}
