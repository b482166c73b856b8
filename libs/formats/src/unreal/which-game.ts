import { UNKNOWN } from '../archive/records';
import type { Contents } from './contents';
import type { Declarations } from './declarations';
import { PACKAGES } from './extensions';
import { GAME, gameNamed } from './games';
import { ENGINE_2, type UnrealPackage } from './package/unreal-package';
import { levelInfoOf } from './maps';

const UT99_RELEASE = '1999-11';

const BY_EXTENSION: readonly (readonly [string, string])[] = [
  ['ut2mod', GAME.ut2003],
  ['upl', GAME.ut2004],
  ['upk', GAME.ut3],
  ['usx', GAME.ut2004],
  ['ut2', GAME.ut2004],
  ['ut3', GAME.ut3],
  ['run', GAME.rune],
  ['un2', GAME.unreal2],
  // Only Unreal 227 has these, and it writes packages that look just like UT's.
  ['usm', GAME.unreal],
];

export function whichGame(contents: Contents, declared: Declarations, released: string): string {
  const { name, overrides } = contents.upload;
  if (overrides.game) return gameNamed(overrides.game);
  if (!contents.has(...PACKAGES)) return UNKNOWN;
  const byExtension = BY_EXTENSION.find(([extension]) => contents.has(extension))?.[1];
  const version = (): number | undefined => firstReadable(contents, ...PACKAGES)?.version;
  if (name.includes('227') && !byExtension && (version() ?? 0) < ENGINE_2) return GAME.unreal;
  if (/ut2003|ut2k3/i.test(name)) return GAME.ut2003;
  if (byExtension) return byExtension;
  const map = firstReadable(contents, 'unr');
  if (map && map.version < ENGINE_2) return gameOfMap(contents, map, released);
  return declared.modelGame ?? gameOfVersion(version());
}

function gameOfMap(contents: Contents, map: UnrealPackage, released: string): string {
  const hasSummary = map.exportsOf('levelsummary').length > 0;
  if (hasSummary && contents.attempt(() => levelInfoOf(map))?.has('Screenshot')) return GAME.ut99;
  const isEarly = released !== UNKNOWN && released < UT99_RELEASE;
  return isEarly || (map.version === 68 && !hasSummary) ? GAME.unreal : gameOfVersion(map.version);
}

function gameOfVersion(version: number | undefined): string {
  if (version === undefined) return UNKNOWN;
  if (version < 68) return GAME.unreal;
  return version < ENGINE_2 ? GAME.ut99 : version < 200 ? GAME.ut2004 : GAME.ut3;
}

function firstReadable(contents: Contents, ...extensions: string[]): UnrealPackage | undefined {
  for (const file of contents.files(...extensions)) {
    const opened = contents.open(file);
    if (opened) return opened;
  }
  return undefined;
}
