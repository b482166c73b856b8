import { baseName, stemOf, type UploadFile } from '../inspection/game-rules';
import type { Contents } from './contents';
import { PACKAGES } from './extensions';
import type { UnrealPackage } from './package/unreal-package';
import { stockPackages } from './stock-packages';

export interface Dependency {
  readonly status: 'OK' | 'PARTIAL' | 'MISSING';
  readonly name: string;
}

/** By file: the packages that it needs beyond the game's own, and whether the upload has them. */
export function dependenciesOf(contents: Contents, game: string): Record<string, Dependency[]> {
  const stock = stockPackages(game);
  const offers = new Map<UploadFile, Set<string>>();
  const statusOf = (name: string, wanted: string[]): Dependency['status'] | undefined => {
    const provider = contents.packageNamed(name);
    if (!provider) return stock?.test(name) === false ? 'MISSING' : undefined;
    const offered =
      offers.get(provider) ??
      new Set(contents.open(provider)?.exports.map((item) => item.name.toLowerCase()));
    offers.set(provider, offered);
    return wanted.every((object) => offered.has(object)) ? 'OK' : 'PARTIAL';
  };

  const entries = contents.files(...PACKAGES).map((file): [string, Dependency[]] => {
    const own = stemOf(file.path).toLowerCase();
    const needs = [...importsByPackage(contents.open(file))]
      .filter(([name]) => name.toLowerCase() !== own)
      .flatMap(([name, wanted]) => {
        const status = statusOf(name, wanted);
        return status ? [{ status, name }] : [];
      });
    return [baseName(file.path), needs.sort((a, b) => a.name.localeCompare(b.name, 'en'))];
  });
  return Object.fromEntries(entries.filter(([, needs]) => needs.length > 0));
}

function importsByPackage(owner: UnrealPackage | undefined): Map<string, string[]> {
  const wanted = new Map(owner?.importedPackages().map((name) => [name, [] as string[]]));
  owner?.imports.forEach((_, index) => {
    const foreign = owner.foreign(-index - 1);
    if (foreign?.name) wanted.get(foreign.packageName)?.push(foreign.name.toLowerCase());
  });
  return wanted;
}
