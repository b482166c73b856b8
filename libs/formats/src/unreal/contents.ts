import { unlessDamaged } from '../inspection/damage';
import {
  baseName,
  extensionOf,
  stemOf,
  type Upload,
  type UploadFile,
} from '../inspection/game-rules';
import { legacyTextNote } from '../inspection/legacy-text';
import { PACKAGES } from './extensions';
import { readUnrealManifest, type Section } from './manifest';
import { UnrealPackage } from './package/unreal-package';

export const MAX_TEXT_BYTES = 4 * 2 ** 20;
const OPEN_PACKAGE_BYTES = 128 * 2 ** 20;

/** Whether a file describes the UMOD that it came in, and not the content. */
export function isInstallerManifest(path: string): boolean {
  return /\.(umod|ut[24]mod|rmod)\/system\/manifest\.\w{3}$/i.test(path);
}

/** An upload's files by their kinds, parsed on demand. What cannot be read is noted and skipped. */
export class Contents {
  readonly problems: string[] = [];
  private readonly own: readonly (readonly [string, UploadFile])[];
  private readonly manifests = new Map<UploadFile, Section[]>();
  private readonly packages = new Map<UploadFile, UnrealPackage | string>();
  private readonly packagesByName: ReadonlyMap<string, UploadFile>;
  private openBytes = 0;

  constructor(readonly upload: Upload) {
    this.own = upload.files
      .filter(({ path }) => !isInstallerManifest(path))
      .map((file) => [extensionOf(file.path), file]);
    this.packagesByName = new Map(
      this.files(...PACKAGES).map((file) => [stemOf(file.path).toLowerCase(), file]),
    );
  }

  files(...extensions: string[]): UploadFile[] {
    return this.own.filter(([extension]) => extensions.includes(extension)).map(([, file]) => file);
  }

  has(...extensions: string[]): boolean {
    return this.own.some(([extension]) => extensions.includes(extension));
  }

  sections(extension: string): Section[] {
    return this.files(extension).flatMap((file) => this.sectionsOf(file));
  }

  installerSections(): Section[] {
    const manifests = this.upload.files.filter(({ path }) => isInstallerManifest(path));
    return manifests.flatMap((file) => this.sectionsOf(file));
  }

  packageNamed(name: string): UploadFile | undefined {
    return this.packagesByName.get(name.toLowerCase());
  }

  open(file: UploadFile): UnrealPackage | undefined {
    const opened = this.openOrExplain(file);
    return typeof opened === 'string' ? undefined : opened;
  }

  /** Gives the package, or the reason why it cannot be read. */
  openOrExplain(file: UploadFile): UnrealPackage | string {
    const known = this.packages.get(file);
    if (known) return known;
    // A package holds on to its bytes, and an upload may be far larger than memory.
    if ((this.openBytes += file.size) > OPEN_PACKAGE_BYTES) {
      this.packages.clear();
      this.openBytes = file.size;
    }
    const parsed = this.attempt(() => new UnrealPackage(file.read(), baseName(file.path)));
    const opened = parsed ?? this.problems.at(-1) ?? '';
    this.packages.set(file, opened);
    return opened;
  }

  /** A text file's bytes. If its code page has to be guessed, that is noted. */
  readText(file: UploadFile): Buffer {
    const bytes = file.read();
    this.note(legacyTextNote(baseName(file.path), bytes));
    return bytes;
  }

  note(problem: string | undefined): void {
    if (problem) this.problems.push(problem);
  }

  attempt<Result>(read: () => Result): Result | undefined {
    return unlessDamaged(read, (reason) => this.problems.push(reason));
  }

  private sectionsOf(file: UploadFile): Section[] {
    const sections =
      this.manifests.get(file) ??
      (file.size > MAX_TEXT_BYTES ? [] : readUnrealManifest(this.readText(file)));
    this.manifests.set(file, sections);
    return sections;
  }
}
