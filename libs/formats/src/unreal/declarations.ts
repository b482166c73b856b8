import type { Contents } from './contents';
import { GAME } from './games';
import type { Section, Struct } from './manifest';

export interface Named {
  readonly name: string;
  readonly description: string;
}

/** What an upload's manifests say that it holds, whichever game's kind of manifest they are. */
export interface Declarations {
  readonly skins: string[];
  readonly faces: string[];
  /** Textures, as `Package.Name`. */
  readonly portraits: string[];
  readonly teamSkins: boolean;
  readonly models: string[];
  /** The game whose player class the first model extends. */
  readonly modelGame?: string;
  readonly voices: string[];
  readonly mutators: Named[];
  readonly weapons: Named[];
  readonly vehicles: Named[];
  readonly announcers: Named[];
  readonly hasConfigMenu: boolean;
  readonly hasKeybinds: boolean;
  /** Whether it brings a gametype of its own, which is for a curator to describe. */
  readonly hasGametype: boolean;
}

interface PublicObject {
  /** `Package.Item`. */
  readonly path: string;
  readonly item: string;
  /** Both in lower case. */
  readonly className: string;
  readonly metaClass: string;
  readonly description?: string;
}

const PLAYER_CLASSES = new Map<string, string>([
  ['botpack.tournamentplayer', GAME.ut99],
  ['unrealshare.unrealiplayer', GAME.unreal],
  ['runei.runeplayer', GAME.rune],
]);
const KEY_BINDINGS = ['utmenu.utextrakeybindings', 'xinterface.guiuserkeybinding'];
const SKIN_ITEM = /^.{4}\d$/;
const FACE_ITEM = /^.{4}\d(?!T_\d$).+$/i;

export function declarationsOf(contents: Contents): Declarations {
  const [int, ini, ucl] = [
    contents.sections('int'),
    contents.sections('ini'),
    contents.sections('ucl'),
  ];
  const objects = structsOf(int, 'object').map(publicObject);
  const extending = (...names: string[]): PublicObject[] =>
    objects.filter(({ metaClass }) => names.includes(metaClass));
  const byName = new Map(int.map((section) => [section.name.toLowerCase(), section]));
  const localized = ({ item }: PublicObject, key: string): string | undefined =>
    byName.get(item.toLowerCase())?.text(key);
  const inUclOrIni = (kind: string): Named[] => [...fromUcl(ucl, kind), ...fromIni(ini, kind)];

  const textures = objects.filter(({ className }) => /(^|\.)texture$/.test(className));
  const players = structsOf(contents.sections('upl'), 'player');
  const playerClasses = extending(...PLAYER_CLASSES.keys()).filter(
    ({ description }) => description,
  );
  return {
    skins: distinct([...skinsOf(textures), ...players.map((player) => player.get('defaultname'))]),
    faces: distinct(textures.filter(({ item }) => FACE_ITEM.test(item)).map(descriptionOf)),
    portraits: distinct([
      ...textures.filter(({ item }) => /^.{4}5./.test(item)).map(({ path }) => path),
      ...players.map((player) => player.get('portrait')),
    ]),
    teamSkins: textures.some(({ item }) => /T_\d$/i.test(item)),
    models: distinct([
      ...playerClasses.map(descriptionOf),
      ...(contents.has('ukx') ? firstOfEachMesh(players) : []),
      ...structsOf(ini, 'characters').map(characterName),
    ]),
    modelGame: PLAYER_CLASSES.get(playerClasses[0]?.metaClass ?? ''),
    voices: distinct([
      ...objects
        .filter(({ metaClass }) => /^botpack\.(challenge)?voice/.test(metaClass))
        .map(({ description, item }) => description ?? item),
      ...extending('xgame.xvoicepack').map((pack) => localized(pack, 'voicepackname') ?? pack.item),
    ]),
    mutators: distinctNames([
      ...extending('engine.mutator').map(splitAtComma),
      ...inUclOrIni('mutator'),
    ]),
    weapons: distinctNames([
      ...extending('botpack.tournamentweapon').map((weapon) => ({
        name: weapon.description ?? weapon.item,
        description: localized(weapon, 'weapondescription') ?? '',
      })),
      ...inUclOrIni('weapon'),
    ]),
    vehicles: distinctNames(inUclOrIni('vehicle')),
    announcers: distinctNames(fromUcl(ucl, 'announcer')),
    hasConfigMenu: extending('umenu.umenumodmenuitem').length > 0,
    hasKeybinds: extending(...KEY_BINDINGS).length > 0,
    hasGametype:
      objects.some(({ metaClass }) => metaClass.includes('gameinfo')) ||
      ucl.some((section) => section.has('game') || section.has('map')) ||
      ini.some(({ name }) => /_GameModeInfo$/i.test(name)),
  };
}

function structsOf(sections: Section[], key: string): Struct[] {
  return sections.flatMap((section) => section.structs(key));
}

function publicObject(struct: Struct): PublicObject {
  const path = struct.get('name') ?? '';
  return {
    path,
    item: lastStep(path),
    className: struct.get('class')?.toLowerCase() ?? '',
    metaClass: struct.get('metaclass')?.toLowerCase() ?? '',
    description: struct.get('description') || undefined,
  };
}

/** UT describes its skins. Unreal lists bare textures, as UT does for a skin's other parts. */
function skinsOf(textures: PublicObject[]): (string | undefined)[] {
  return textures.some(descriptionOf)
    ? textures.filter(({ item }) => SKIN_ITEM.test(item)).map(descriptionOf)
    : textures.map(({ item }) => item);
}

function firstOfEachMesh(players: Struct[]): (string | undefined)[] {
  const byMesh = new Map<string | undefined, string | undefined>();
  for (const player of players) {
    const mesh = player.get('mesh')?.toLowerCase();
    if (!byMesh.has(mesh)) byMesh.set(mesh, player.get('defaultname'));
  }
  return [...byMesh.values()];
}

function characterName(character: Struct): string | undefined {
  const [faction, name] = [character.get('faction'), character.get('charname')];
  return faction && name ? `${faction}: ${name}` : name;
}

function splitAtComma({ description = '', item }: PublicObject): Named {
  const [name = '', ...rest] = description.split(',');
  return { name: name.trim() || item, description: rest.join(',').trim() };
}

function fromUcl(sections: Section[], kind: string): Named[] {
  return structsOf(sections, kind).map((struct) => ({
    name: struct.get('fallbackname') || lastStep(struct.get('classname') ?? kind),
    description: struct.get('fallbackdesc') ?? '',
  }));
}

function fromIni(sections: Section[], kind: string): Named[] {
  return sections
    .filter(({ name }) => name.toLowerCase().endsWith(`utuidataprovider_${kind}`))
    .map((section) => ({
      name: section.text('friendlyname') ?? section.name.replace(/ .*/, ''),
      description: section.text('description') ?? '',
    }));
}

function descriptionOf({ description }: PublicObject): string | undefined {
  return description;
}

function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

function distinct(names: (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name): name is string => Boolean(name));
}

function distinctNames(items: Named[]): Named[] {
  return [...new Map(items.map((item) => [item.name, item])).values()];
}
