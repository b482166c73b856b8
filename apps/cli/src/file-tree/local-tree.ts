import { lstat, readdir, readFile, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import {
  decodeIndex,
  INDEX_FILE,
  isHiddenName,
  isLegacyText,
  isWithin,
  joinPath,
  parseIndex,
  treePathFault,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { z } from 'zod';

/** An export's record of what has moved: an object of old paths and where each leads. */
export const REDIRECTS_FILE = '.redirects.json';

export interface LocalDirectory {
  readonly path: string;
  readonly index?: string;
  readonly modified_at?: string;
}

export interface LocalFile {
  readonly path: string;
  readonly source: string;
  readonly modified_at: string;
}

export interface LocalLink {
  readonly path: string;
  /** From the top of the folder. */
  readonly target: string;
  readonly redirect: boolean;
}

/** What a folder holds. Links are never descended into. */
export class LocalTree {
  readonly directories: LocalDirectory[] = [];
  readonly files: LocalFile[] = [];
  readonly links: LocalLink[] = [];
  /** What is left out, and why. */
  readonly failures: string[] = [];
  readonly warnings: string[] = [];
  private readonly paths = new Set<string>();

  private constructor(
    private readonly root: string,
    private readonly encoding?: string,
  ) {}

  static async read(folder: string, encoding?: string): Promise<LocalTree> {
    if (!(await stat(folder).catch(() => undefined))?.isDirectory())
      throw new SetupError(`${folder} is not a folder.`);
    const tree = new LocalTree(await realpath(folder), encoding);
    await tree.addDirectory('', tree.root);
    await tree.attempt(REDIRECTS_FILE, () => tree.addRedirects());
    tree.checkHeadings();
    return tree;
  }

  fail(path: string, error: unknown): void {
    this.failures.push(`${JSON.stringify(path)}: ${(error as Error).message}`);
  }

  private attempt(path: string, work: () => Promise<void>): Promise<void> {
    return work().catch((error: unknown) => this.fail(path, error));
  }

  private async addDirectory(path: string, source: string): Promise<void> {
    const names = (await readdir(source)).sort();
    let directory: LocalDirectory = { path };
    if (names.includes(INDEX_FILE)) {
      await this.attempt(joinPath(path, INDEX_FILE), async () => {
        directory = { path, ...(await this.readIndex(path, join(source, INDEX_FILE))) };
      });
    }
    this.directories.push(directory);
    for (const name of names.filter((one) => !isHiddenName(one))) {
      const child = joinPath(path, name.normalize());
      await this.attempt(child, () => this.add(child, join(source, name)));
    }
  }

  private async add(path: string, source: string): Promise<void> {
    const fault = treePathFault(path);
    if (fault) throw new Error(`The path ${fault}.`);
    if (this.paths.has(path))
      throw new Error('Two names differ only in how their accents are stored.');
    const found = await lstat(source).catch((error: Error) => {
      throw path.includes('\uFFFD')
        ? new Error('The name is not UTF-8. Rename it, as convmv does.')
        : error;
    });
    if (found.isDirectory()) await this.addDirectory(path, source);
    else if (found.isFile())
      this.files.push({ path, source, modified_at: found.mtime.toISOString() });
    else if (found.isSymbolicLink())
      this.links.push({ path, target: await this.targetOf(source), redirect: false });
    else throw new Error('It is no file, folder or link.');
    this.paths.add(path);
  }

  private async readIndex(path: string, source: string): Promise<Omit<LocalDirectory, 'path'>> {
    this.inside(await realpath(source));
    const found = await stat(source);
    if (!found.isFile()) throw new Error('An Index must be a file.');
    const bytes = await readFile(source);
    const index = decodeIndex(bytes, this.encoding);
    parseIndex(index);
    if (isLegacyText(bytes) && !this.encoding)
      this.warnings.push(
        `${joinPath(path, INDEX_FILE)} has text that is not UTF-8, which was read as windows-1252. If that is wrong, pass --encoding.`,
      );
    return { index, modified_at: found.mtime.toISOString() };
  }

  /** A link to a link stays one, but the way to the target's folder is taken without links. */
  private async targetOf(link: string): Promise<string> {
    const end = await realpath(link).catch(({ code }: NodeJS.ErrnoException) => {
      throw new Error(
        code === 'ELOOP' ? 'The link is part of a loop.' : 'The link leads to nothing.',
      );
    });
    if (isWithin(this.inside(link), this.inside(end)))
      throw new Error('The link makes a loop: it leads to a folder that holds it.');
    const written = await readlink(link);
    if (/(^|\/)\.\.?\/*$/.test(written)) return this.inside(end);
    const target = isAbsolute(written) ? written : dirname(link) + sep + written;
    return this.inside(join(await realpath(dirname(target)), basename(target)));
  }

  private inside(source: string): string {
    const path = relative(this.root, source).replaceAll(sep, '/').normalize();
    if (isWithin(path, '..') || isAbsolute(path))
      throw new Error('The link leads out of the tree.');
    return path;
  }

  private async addRedirects(): Promise<void> {
    const source = join(this.root, REDIRECTS_FILE);
    if (!(await lstat(source).catch(() => undefined))?.isFile()) return;
    const moves = z
      .record(z.string(), z.string())
      .safeParse(JSON.parse(decodeIndex(await readFile(source))));
    if (!moves.success) throw new Error('It must be an object of old paths and new ones.');
    for (const [path, target] of Object.entries(moves.data))
      this.links.push({ path, target, redirect: true });
  }

  private checkHeadings(): void {
    for (const { path, index = '' } of this.directories) {
      for (const { heading } of parseIndex(index)) {
        if (heading && !this.paths.has(joinPath(path, heading)))
          this.warnings.push(
            `${joinPath(path, INDEX_FILE)} describes ${JSON.stringify(heading)}, which is not there.`,
          );
      }
    }
  }
}
