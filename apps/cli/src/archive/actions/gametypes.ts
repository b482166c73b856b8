import type { ArchiveRecord } from '@playfield/contracts';
import {
  curatedHash,
  factsOf,
  gameNamed,
  gametypePath,
  identify,
  lineOf,
  objectsOf,
  safeName,
  UNKNOWN,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { withTemporaryFile } from '../disk';
import { fileNameOf, isHttp, obtain } from '../download';
import type { RepositoryFlags } from '../flags';
import { editRecord, openRepository } from '../repository/open';
import type { Entry, LocalFile, Repository } from '../repository/repository';
import { addDownload } from '../stores/stores';
import { submissionAt } from '../submissions';
import { withInspector } from '../with-inspector';

export async function init(game: string, name: string, flags: RepositoryFlags): Promise<void> {
  const repository = await openRepository(flags, 'adds');
  const before = await find(repository, game, name);
  if (before) throw new SetupError(`It exists already, at ${repository.locate(before)}.`);
  console.log(repository.locate(await create(repository, game, name)));
}

export async function locate(game: string, name: string, flags: RepositoryFlags): Promise<void> {
  const repository = await openRepository(flags, 'reads');
  console.log(repository.locate(await existing(repository, game, name)));
}

export async function index(
  game: string,
  name: string,
  title: string,
  flags: RepositoryFlags,
): Promise<void> {
  const repository = await openRepository(flags, 'changes');
  await indexRelease(repository, await existing(repository, game, name), title);
}

export async function add(
  game: string,
  name: string,
  title: string,
  path: string,
  flags: RepositoryFlags,
): Promise<void> {
  const upload = await submissionAt(path).catch(() => {
    throw new SetupError(`There is no file ${path}.`);
  });
  const repository = await openRepository(flags, 'adds');
  const { hash } = (await find(repository, game, name)) ?? (await create(repository, game, name));
  const localFile = `files/${upload.sha1.slice(0, 8)}/${safeName(upload.path)}`;
  await editRecord(repository, hash, (record) => {
    const release = findRelease(record, title) ?? addRelease(record, title);
    const files = objectsOf(release['files']);
    const file = {
      title: upload.path,
      localFile,
      platform: 'ANY',
      downloads: [],
      originalFilename: upload.path,
    };
    if (!files.some((other) => other['hash'] === upload.sha1))
      release['files'] = [
        ...files,
        { ...file, hash: upload.sha1, fileSize: upload.size, synced: false, deleted: false },
      ];
    return { files: [{ path: localFile, role: 'file', location: upload.location }] };
  });
  await indexRelease(repository, await existing(repository, game, name), title);
  console.log('"playfield archive sync" publishes it.');
}

export async function addmirror(
  game: string,
  name: string,
  title: string,
  link: string,
  flags: RepositoryFlags,
): Promise<void> {
  if (!isHttp(link)) throw new SetupError('The link must start with http:// or https://.');
  const repository = await openRepository(flags, 'changes');
  await editRecord(repository, (await existing(repository, game, name)).hash, (record) => {
    const files = filesOf(record, title);
    const isLinked = (file: ArchiveRecord): boolean =>
      new URL(link).href.toLowerCase().endsWith(encodeURI(fileNameOf(file)).toLowerCase());
    const file = files.length === 1 ? files[0] : files.find(isLinked);
    if (!file)
      throw new SetupError(`The link must end in one of ${files.map(fileNameOf).join(', ')}.`);
    addDownload(file, link);
  });
  console.log('Added.');
}

async function indexRelease(repository: Repository, entry: Entry, title: string): Promise<void> {
  const overrides = { contentType: 'MAP_PACK', game: factsOf(entry.type, entry.record).game };
  for (const [place, file] of filesOf(entry.record, title).entries()) {
    await withTemporaryFile(async (location) => {
      await obtain(entry, file, location);
      const submission = { ...(await identify(location)), path: fileNameOf(file), overrides };
      await withInspector((inspector) =>
        inspector.inspect(submission, async ({ record: found, images }) => {
          const gallery = images.map(({ name, location }): LocalFile => ({
            path: `gallery/${name}`,
            role: 'image',
            location,
          }));
          await editRecord(repository, entry.hash, (record) => {
            addFindings(record, title, place, found);
            return { files: gallery };
          });
          const [files, maps] = [objectsOf(found['files']), objectsOf(found['maps'])];
          console.log(`${fileNameOf(file)}: ${files.length} files, ${maps.length} maps.`);
        }),
      );
    });
  }
}

function addFindings(
  record: ArchiveRecord,
  title: string,
  place: number,
  found: ArchiveRecord,
): void {
  const { hash, fileSize, files, otherFiles, dependencies } = found;
  Object.assign(filesOf(record, title)[place] ?? {}, {
    hash,
    fileSize,
    files,
    otherFiles,
    dependencies,
  });
  const release = findRelease(record, title) ?? {};
  if ((release['releaseDate'] ?? UNKNOWN) === UNKNOWN)
    release['releaseDate'] = found['releaseDate'];
  const maps = objectsOf(record['maps']);
  const isNew = ({ name }: ArchiveRecord): boolean => !maps.some((map) => map['name'] === name);
  record['maps'] = [...maps, ...objectsOf(found['maps']).filter(isNew)];
}

function findRelease(record: ArchiveRecord, title: string): ArchiveRecord | undefined {
  const isIt = (value: unknown): boolean => lineOf(value)?.toLowerCase() === title.toLowerCase();
  return objectsOf(record['releases']).find(
    (release) => isIt(release['title']) || isIt(release['version']),
  );
}

function addRelease(record: ArchiveRecord, title: string): ArchiveRecord {
  const release = {
    title,
    version: title,
    releaseDate: UNKNOWN,
    description: '',
    files: [],
    deleted: false,
  };
  record['releases'] = [...objectsOf(record['releases']), release];
  return release;
}

function filesOf(record: ArchiveRecord, title: string): ArchiveRecord[] {
  const files = objectsOf(findRelease(record, title)?.['files']).filter(({ deleted }) => !deleted);
  if (files.length === 0) throw new SetupError(`It has no release "${title}" with a file.`);
  return files;
}

async function find(
  repository: Repository,
  typedGame: string,
  name: string,
): Promise<Entry | undefined> {
  const game = gameNamed(typedGame);
  const usual = await repository.find(curatedHash(gametypePath(game, name)));
  if (usual) return usual;
  for await (const entry of repository.entries({ type: 'GAMETYPE', game, all: true }))
    if (lineOf(entry.record['name'])?.toLowerCase() === name.toLowerCase()) return entry;
  return undefined;
}

async function existing(repository: Repository, game: string, name: string): Promise<Entry> {
  const entry = await find(repository, game, name);
  if (!entry) throw new SetupError(`${gameNamed(game)} has no gametype "${name}".`);
  return entry;
}

async function create(repository: Repository, typedGame: string, name: string): Promise<Entry> {
  const game = gameNamed(typedGame);
  const path = gametypePath(game, name);
  const hash = curatedHash(path);
  const record = {
    contentType: 'GameType',
    addedDate: new Date().toISOString().slice(0, 10),
    game,
    name,
    author: UNKNOWN,
    description: 'None',
    links: {},
    credits: {},
    maps: [],
    releases: [],
    deleted: false,
  };
  await repository.write(hash, (current) =>
    current ? undefined : { hash, type: 'GAMETYPE', path, record, text: '' },
  );
  return existing(repository, game, name);
}
