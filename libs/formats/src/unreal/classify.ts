import type { ArchiveType } from '@playfield/contracts';
import { baseName, extensionOf, stemOf, type UploadFile } from '../inspection/game-rules';
import type { Contents } from './contents';
import type { Declarations } from './declarations';
import { MAPS, MUSIC, STATIC_MESHES } from './extensions';

type Rule = (contents: Contents, declared: Declarations) => boolean;

const SCENERY = [...MAPS, ...MUSIC, ...STATIC_MESHES];
/** What maps bring along for their screens and loading hints. */
const HARMLESS_INTS = ['screen', 'ctfscreen', 'xmaps'];

/** They overlap, so their order counts. */
const RULES: readonly (readonly [ArchiveType, Rule])[] = [
  ['MAP', (contents) => mainMap(contents) !== undefined && foreignTo(contents, 'int').length === 0],
  ['MAP_PACK', isMapPack],
  [
    'SKIN',
    (contents, { skins }) =>
      contents.has('utx') &&
      !contents.has('u', ...MAPS) &&
      (contents.has('upl') ? !contents.has('ukx') : skins.length > 0),
  ],
  [
    'MODEL',
    (contents, declared) =>
      !contents.has(...SCENERY) &&
      ((contents.has('upl') && contents.has('ukx')) ||
        (declared.models.length > 0 &&
          (contents.has('upk') || (contents.has('u') && !changesPlay(declared))))),
  ],
  [
    'VOICE',
    (contents, declared) =>
      declared.voices.length > 0 &&
      isSoundsOnly(contents) &&
      !changesPlay(declared) &&
      declared.models.length === 0,
  ],
  [
    'MUTATOR',
    (contents, { mutators, hasGametype, models }) =>
      mutators.length > 0 &&
      contents.has('u') &&
      !contents.has('upl', ...MAPS) &&
      !hasGametype &&
      models.length === 0,
  ],
  [
    'ANNOUNCER',
    (contents, declared) =>
      declared.announcers.length > 0 && isSoundsOnly(contents) && !changesPlay(declared),
  ],
];

export function classify(contents: Contents, declared: Declarations): ArchiveType {
  return RULES.find(([, matches]) => matches(contents, declared))?.[0] ?? 'UNKNOWN';
}

/** What an upload holds besides what it is filed as, such as the voice that comes with a skin. */
export function alsoTypes(
  type: ArchiveType,
  contents: Contents,
  declared: Declarations,
): ArchiveType[] {
  const others: ArchiveType[] = [];
  if (type === 'VOICE' && declared.skins.length > 0 && contents.has('utx')) others.push('SKIN');
  if (type !== 'VOICE' && declared.voices.length > 0 && contents.has('u', 'uax'))
    others.push('VOICE');
  return type === 'UNKNOWN' ? [] : others;
}

export function whyUnknown(contents: Contents, declared: Declarations): string {
  if (declared.hasGametype)
    return 'It declares a gametype. A curator adds those with `playfield archive gametype add`.';
  if (contents.has(...MAPS)) {
    const manifests = foreignTo(contents, 'int', 'ini', 'upl', 'ucl').slice(0, 5);
    const names = manifests.map(({ path }) => baseName(path)).join(', ');
    return `It has maps, but also manifests (${names}), as a whole mod would.`;
  }
  const kinds = (
    ['skins', 'models', 'voices', 'mutators', 'weapons', 'announcers'] as const
  ).filter((kind) => declared[kind].length > 0);
  if (kinds.length === 0)
    return 'It has no map, and no manifest declares a skin, model, voice, mutator or announcer.';
  const extensions = [...new Set(contents.upload.files.map(({ path }) => `.${extensionOf(path)}`))];
  return `It declares ${kinds.join(' and ')}, but its files (${extensions.slice(0, 12).join(' ')}) fit no one type.`;
}

/** The only map, or the one whose name all the others begin with, as its variants do. */
export function mainMap(contents: Contents): UploadFile | undefined {
  const plain = ({ path }: UploadFile): string =>
    stemOf(path)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  const maps = contents.files(...MAPS).sort((a, b) => plain(a).length - plain(b).length);
  const [shortest] = maps;
  return shortest && maps.every((map) => plain(map).startsWith(plain(shortest)))
    ? shortest
    : undefined;
}

function isMapPack(contents: Contents): boolean {
  if (contents.files(...MAPS).length < 2) return false;
  return contents.has('ut3')
    ? !contents.sections('ini').some(({ name }) => /mutator|customchar|weapon|gamemode/i.test(name))
    : foreignTo(contents, 'int', 'ini', 'upl', 'ucl').length === 0;
}

/** Manifests that are not just a map's own, which has the map's name. */
function foreignTo(contents: Contents, ...extensions: string[]): UploadFile[] {
  const stem = ({ path }: UploadFile): string => stemOf(path).toLowerCase();
  const own = new Set([...HARMLESS_INTS, ...contents.files(...MAPS).map(stem)]);
  return contents.files(...extensions).filter((file) => !own.has(stem(file)));
}

function isSoundsOnly(contents: Contents): boolean {
  return contents.has('u', 'uax') && !contents.has(...SCENERY, 'ukx', 'upl');
}

function changesPlay({ mutators, weapons, hasGametype }: Declarations): boolean {
  return mutators.length > 0 || weapons.length > 0 || hasGametype;
}
