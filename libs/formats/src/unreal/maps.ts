import { baseName, stemOf, type UploadFile } from '../inspection/game-rules';
import { misreadNote } from '../inspection/legacy-text';
import type { Contents } from './contents';
import { Properties } from './package/properties';
import { ENGINE_2, ENGINE_3, type UnrealPackage } from './package/unreal-package';
import { playerRange } from './readmes';

/** A map with more paths than this was made for bots to walk. */
const FEW_PATHS = 5;

export interface MapDetails {
  readonly title?: string;
  readonly author?: string;
  readonly description?: string;
  readonly playerCount?: string;
  readonly bots?: boolean;
}

/** An editor can leave more than one behind; the real one has a title or an author. */
export function levelInfoOf(map: UnrealPackage): Properties | undefined {
  if (map.version >= ENGINE_3) return undefined;
  let first: Properties | undefined;
  for (const item of map.exportsOf('levelinfo')) {
    const info = new Properties(map, map.body(item));
    if (info.has('Title') || info.has('Author')) return info;
    first ??= info;
  }
  return first;
}

export function mapDetails(contents: Contents, file: UploadFile): MapDetails {
  const map = contents.open(file);
  const info = map && contents.attempt(() => fromLevelInfo(map));
  for (const text of [info?.title, info?.author, info?.description])
    contents.note(text && misreadNote(`Text in ${baseName(file.path)}`, text));
  const bots = map && contents.attempt(() => hasPaths(map));
  return { ...(info ?? fromIni(contents, stemOf(file.path))), bots };
}

function fromLevelInfo(map: UnrealPackage): MapDetails | undefined {
  const info = levelInfoOf(map);
  if (!info) return undefined;
  const counts = [info.number('IdealPlayerCountMin'), info.number('IdealPlayerCountMax')];
  return {
    title: info.text('Title'),
    author: info.text('Author'),
    description: info.text('Description') ?? info.text('LevelEnterText'),
    playerCount:
      info.text('IdealPlayerCount') ??
      ([...new Set(counts)].filter(Boolean).join('-') || undefined),
  };
}

/** UT3 keeps a map's details beside it. */
function fromIni(contents: Contents, name: string): MapDetails {
  const all = contents.sections('ini').filter((section) => /_MapInfo$/i.test(section.name));
  const isOwn = (text?: string): boolean => text?.toLowerCase() === name.toLowerCase();
  const section =
    all.find((one) => isOwn(one.text('mapname')) || isOwn(one.name.replace(/ \S+$/, ''))) ??
    (contents.files('ut3').length === 1 ? all[0] : undefined);
  // What is in angle brackets is a key to text in another file.
  const text = (key: string): string | undefined =>
    section?.text(key)?.replace(/^<Strings:.*/i, '') || undefined;
  const [players = '', author] = text('numplayers')?.split(/author\s*:/i) ?? [];
  return {
    title: text('friendlyname'),
    author: author?.trim() || text('author'),
    description: text('description'),
    playerCount: playerRange(players),
  };
}

function hasPaths(map: UnrealPackage): boolean {
  if (map.exportsOf('reachspec').length > FEW_PATHS) return true;
  if (map.version >= ENGINE_2) return false;
  let linked = 0;
  return [...map.exportsOf('pathnode'), ...map.exportsOf('inventoryspot')].some(
    (node) => new Properties(map, map.body(node)).has('Paths') && ++linked > FEW_PATHS,
  );
}
