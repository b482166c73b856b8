import { UMOD_EXTENSIONS } from './umod';

export const MAPS = ['unr', 'ut2', 'un2', 'run', 'ut3'];
export const MUSIC = ['umx', 'ogg'];
export const STATIC_MESHES = ['usx', 'usm'];
export const PICTURES = ['png', 'jpg', 'jpeg', 'gif', 'bmp', 'webp'];
export const READMES = ['txt', 'htm', 'html'];
export const PACKAGES = [...MAPS, ...STATIC_MESHES, 'u', 'utx', 'uax', 'umx', 'ukx', 'upk', 'upx'];
/** What a record lists with hashes. */
export const CONTENT = [...PACKAGES, ...UMOD_EXTENSIONS, 'ogg', 'ka', 'upl'];
/** What a record only counts. */
export const OTHERS = [...READMES, ...PICTURES, 'int', 'ini', 'ucl'];

const UT3_ROOT = 'UTGame/Published/CookedPC';

const FOLDERS: Readonly<Record<string, readonly string[]>> = {
  Maps: MAPS.filter((extension) => extension !== 'ut3'),
  System: ['u', 'int', 'ini', 'ucl', 'upl'],
  Textures: ['utx'],
  Sounds: ['uax'],
  Music: MUSIC,
  StaticMeshes: STATIC_MESHES,
  Animations: ['ukx'],
  KarmaData: ['ka'],
};

const UT3_FOLDERS: typeof FOLDERS = {
  [`${UT3_ROOT}/CustomMaps`]: ['ut3'],
  [UT3_ROOT]: ['upk', 'u'],
  'UTGame/Config': ['ini'],
  'UTGame/Published/Localization/INT': ['int'],
};

/** Where in a game's folder a file belongs, if anywhere. */
export function installFolder(extension: string, forUt3: boolean): string | undefined {
  const folders = Object.entries(forUt3 ? UT3_FOLDERS : FOLDERS);
  return folders.find(([, extensions]) => extensions.includes(extension))?.[0];
}
