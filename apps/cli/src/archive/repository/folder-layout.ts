import { join, posix } from 'node:path';
import { type ArchiveType, CURATED_TYPES } from '@playfield/contracts';
import { CURATED_FOLDERS, curatedHash } from '@playfield/formats';
import { filesBelow, ifAbsent } from '../disk';

const YAML = /\.ya?ml$/i;
const RECORD_NAME = /([^/]*)_\[([\da-f]{8})\]\.yml$/i;

/** Which files a data repository has. Their names tell enough to find a record without reading all. */
export class FolderLayout {
  /** Paths of YAML files, with the type of those that are curated. */
  readonly records = new Map<string, ArchiveType | undefined>();
  private readonly byHint = new Map<string, Set<string>>();
  private readonly beside = new Map<string, Set<string>>();

  static async read(root: string): Promise<FolderLayout> {
    const layout = new FolderLayout();
    const below = async (folder: string): Promise<string[]> =>
      ((await filesBelow(join(root, folder)).catch(ifAbsent)) ?? []).map(
        (name) => `${folder}/${name}`,
      );
    for (const path of await below('content')) if (YAML.test(path)) layout.add(path);
    for (const type of CURATED_TYPES) {
      const paths = await below(CURATED_FOLDERS[type]);
      for (const path of paths) if (YAML.test(path)) layout.add(path, type);
      for (const path of paths) if (!YAML.test(path)) layout.addFile(path);
    }
    return layout;
  }

  add(path: string, curated?: ArchiveType): void {
    this.records.set(path, curated);
    const [, slug, hash] = RECORD_NAME.exec(path.toLowerCase()) ?? [];
    const hints = curated
      ? [`#${curatedHash(path).slice(0, 8)}`]
      : hash
        ? [`#${hash}`, `=${slug}`]
        : [''];
    for (const hint of hints)
      this.byHint.set(hint, (this.byHint.get(hint) ?? new Set<string>()).add(path));
    const folder = posix.dirname(path);
    if (curated && !this.beside.has(folder)) this.beside.set(folder, new Set());
  }

  /** A file belongs to the curated records of the nearest folder that has any. */
  addFile(path: string): void {
    let folder = posix.dirname(path);
    while (folder !== '.' && !this.beside.has(folder)) folder = posix.dirname(folder);
    this.beside.get(folder)?.add(posix.relative(folder, path));
  }

  filesBeside(path: string): string[] {
    return [...(this.beside.get(posix.dirname(path)) ?? [])];
  }

  mayHaveHash(hash: string): string[] {
    return this.hinted(`#${hash.slice(0, 8)}`);
  }

  mayHaveSlug(slug: string): string[] {
    return this.hinted(`=${slug}`);
  }

  /** A file that is not named as usual could be any record. */
  private hinted(hint: string): string[] {
    const paths = [...(this.byHint.get(hint) ?? []), ...(this.byHint.get('') ?? [])];
    return paths.filter((path) => this.records.has(path));
  }
}
