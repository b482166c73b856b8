import { openAsBlob } from 'node:fs';
import { treePath } from '@playfield/contracts';
import { baseName, joinPath, parseIndex, targetPath } from '@playfield/formats';
import { counted } from '@playfield/pages';
import { type Client, PlayfieldError, type Schema } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { PlatformSession } from '../archive/repository/platform-session';
import type { ConnectionFlags } from '../connection/connection';
import { hashFile } from '../content/hash-file';
import { type LocalFile, type LocalLink, LocalTree } from './local-tree';
import { eachInParallel, wholeTree } from './transfers';

export interface ImportFlags extends ConnectionFlags {
  readonly login?: string;
  readonly into: string;
  readonly encoding?: string;
  readonly dryRun?: boolean;
}

export async function importTree(folder: string, flags: ImportFlags): Promise<void> {
  if (!flags.dryRun && !flags.token && !flags.login)
    throw new SetupError("Set PLAYFIELD_TOKEN to a curator's access token, or pass --login.");
  const local = await LocalTree.read(folder, flags.encoding);
  for (const warning of local.warnings) console.warn(warning);
  if (flags.dryRun) printPlan(local);
  else {
    const session = new PlatformSession(flags);
    const known = new Map((await session.call(wholeTree)).map((entry) => [entry.path, entry]));
    await new Import(session, local, known, treePath.parse(flags.into)).run();
  }
  if (local.failures.length === 0) return;
  throw new SetupError(`These were left out:\n${local.failures.join('\n')}`);
}

function printPlan({ directories, files, links }: LocalTree): void {
  const described = directories.map(({ path, index }) => ({
    path,
    index: index && parseIndex(index),
  }));
  console.log(
    JSON.stringify(
      { directories: described, files: files.map(({ path }) => path), links },
      null,
      2,
    ),
  );
}

/** Sends what differs from the tree, and takes nothing out of it. */
class Import {
  private readonly sent = { files: 0, replaced: 0, indexes: 0, links: 0 };
  private readonly waiting: Map<string, LocalLink>;

  constructor(
    private readonly session: PlatformSession,
    private readonly local: LocalTree,
    private readonly known: Map<string, Schema<'TreeEntry'>>,
    private readonly into: string,
  ) {
    this.waiting = new Map(local.links.map((link) => [link.path, link]));
  }

  async run(): Promise<void> {
    const { local, sent } = this;
    await eachInParallel(local.directories, 'directories', ({ path, index, modified_at }) =>
      this.attempt(path, async (api, place) => {
        const exists = this.known.get(place)?.kind === 'directory';
        if (
          exists &&
          (index === undefined || index === (await api.tree.get({ path: place })).index)
        )
          return;
        await api.tree.saveDirectory({ path: place, index, modified_at });
        if (index !== undefined) sent.indexes++;
      }),
    );
    // Those in old/ go first, or a file that is replaced would be kept under a name that they need.
    const isOld = ({ path }: LocalFile): boolean => /(^|\/)old\//.test(path);
    for (const files of [local.files.filter(isOld), local.files.filter((file) => !isOld(file))])
      await eachInParallel(files, 'files', (file) =>
        this.attempt(file.path, (api, place) => this.sendFile(api, file, place)),
      );
    for (const link of this.waiting.values()) await this.sendLink(link);

    const parts = [
      counted(sent.files, 'file'),
      counted(sent.indexes, 'Index file'),
      counted(sent.links, 'link'),
    ];
    const kept =
      sent.replaced > 0 ? ` What ${sent.replaced} of them replaced is kept under old/.` : '';
    console.log(
      `Read ${counted(local.files.length, 'file')}, and sent what was new: ${parts.join(', ')}.${kept}`,
    );
  }

  private async sendFile(
    api: Client,
    { source, modified_at }: LocalFile,
    path: string,
  ): Promise<void> {
    const there = this.known.get(path)?.sha256;
    if (there && there === (await hashFile(source))) return;
    const file = new File([await openAsBlob(source)], baseName(path));
    const { replaced } = await api.tree.upload({ path, modified_at, file });
    this.sent.files++;
    if (replaced) this.sent.replaced++;
  }

  /** A link's target must be there before it, and may be a link itself. */
  private async sendLink({ path, target, redirect }: LocalLink): Promise<void> {
    this.waiting.delete(path);
    const first = this.waiting.get(target);
    if (first) await this.sendLink(first);
    await this.attempt(path, async (api, place) => {
      const there = this.known.get(place);
      const goal = joinPath(this.into, target);
      const isSame = there?.link && targetPath(place, there.link.target) === goal;
      if (isSame && (there.kind === 'redirect') === redirect) return;
      await api.tree.link({ path: place, target: `/${goal}`, redirect });
      this.sent.links++;
    });
  }

  /** One bad entry is reported and the rest go on. What would fail for all of them ends the run. */
  private async attempt(
    path: string,
    work: (api: Client, place: string) => Promise<void>,
  ): Promise<void> {
    try {
      await this.session.call((api) => work(api, joinPath(this.into, path)));
    } catch (error) {
      const isRefusal =
        error instanceof PlayfieldError && [400, 404, 409, 413].includes(error.status);
      if (!isRefusal && !(error as NodeJS.ErrnoException).syscall) throw error;
      this.local.fail(path, error);
    }
  }
}
