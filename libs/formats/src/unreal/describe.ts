import type { ArchiveRecord, ArchiveType } from '@playfield/contracts';
import { lineOf, UNKNOWN } from '../archive/records';
import { damaged } from '../inspection/damage';
import { extensionOf, type Screenshot, stemOf, type UploadFile } from '../inspection/game-rules';
import { mainMap, whyUnknown } from './classify';
import type { Contents } from './contents';
import type { Declarations, Named } from './declarations';
import { MAPS } from './extensions';
import { gametypeOf } from './gametypes';
import { mapDetails } from './maps';
import type { Readmes } from './readmes';
import { mapScreenshots, portraits } from './screenshots';

const MAX_DESCRIPTION_LENGTH = 5_000;
/** Unreal 2 and Rune changed the format, so a map of theirs that cannot be read may be whole. */
const WELL_KNOWN_MAPS = ['unr', 'ut2', 'ut3'];

export interface Subject {
  readonly contents: Contents;
  readonly declared: Declarations;
  readonly readmes: Readmes;
  readonly game: string;
}

/** The fields that a type of content adds to its record. */
export interface Description {
  readonly fields: ArchiveRecord & { readonly name?: string; readonly author?: string };
  readonly screenshots?: Screenshot[];
}

export function describeAs(type: ArchiveType, subject: Subject): Description {
  const { contents, declared } = subject;
  const { skins, faces, teamSkins, models, voices, mutators, announcers } = declared;
  const named = (items: Named[]): Named =>
    items.length === 1 && items[0] ? items[0] : { name: titleOf(contents), description: '' };
  const heading = (items: Named[]): ArchiveRecord => ({
    name: named(items).name,
    description: descriptionOf(named(items).description),
  });
  switch (type) {
    case 'MAP':
      return describeMap(subject);
    case 'MAP_PACK':
      return describePack(subject);
    case 'SKIN':
      return {
        fields: { name: skins[0], skins, faces, model: UNKNOWN, teamSkins },
        screenshots: portraits(contents, declared.portraits),
      };
    case 'MODEL':
      return {
        fields: { name: models[0], models, skins },
        screenshots: portraits(contents, declared.portraits),
      };
    case 'VOICE':
      return { fields: { name: voices[0], voices } };
    case 'MUTATOR': {
      const { weapons, vehicles, hasConfigMenu, hasKeybinds } = declared;
      return {
        fields: { ...heading(mutators), mutators, weapons, vehicles, hasConfigMenu, hasKeybinds },
      };
    }
    case 'ANNOUNCER':
      return { fields: { ...heading(announcers), announcers } };
    default: {
      const { overrides } = contents.upload;
      const reason = overrides.contentType
        ? 'An override says so.'
        : whyUnknown(contents, declared);
      return { fields: { reason } };
    }
  }
}

function describeMap(subject: Subject): Description {
  const { contents, readmes } = subject;
  const { overrides } = contents.upload;
  const file = mainMap(contents) ?? contents.files(...MAPS)[0];
  if (!file) throw damaged('The override says that it is a map, but it holds none.');
  const opened = contents.openOrExplain(file);
  const mustOpen = !overrides.contentType && WELL_KNOWN_MAPS.includes(extensionOf(file.path));
  if (typeof opened === 'string' && mustOpen) throw damaged(opened);

  const name = stemOf(file.path);
  const { title, author, description, playerCount, bots = false } = mapDetails(contents, file);
  return {
    fields: {
      name,
      author,
      description: descriptionOf(description),
      gametype: overrides.gameType ?? gametypeFor(file, subject),
      title: lineOf(title) ?? name,
      playerCount: lineOf(playerCount) ?? readmes.playerCount() ?? UNKNOWN,
      themes: {},
      bots,
    },
    screenshots: mapScreenshots(contents, file),
  };
}

function describePack(subject: Subject): Description {
  const { contents } = subject;
  const files = contents.files(...MAPS);
  const screenshots: Screenshot[] = [];
  const maps = files.map((file) => {
    const name = stemOf(file.path);
    const { title, author } = mapDetails(contents, file);
    screenshots.push(...mapScreenshots(contents, file).slice(0, 1));
    return { name, title: lineOf(title) ?? name, author: lineOf(author) ?? UNKNOWN };
  });
  return {
    fields: {
      name: titleOf(contents),
      author: shared(
        maps.map(({ author }) => author),
        'Various',
      ),
      maps,
      gametype:
        shared(
          files.map((file) => gametypeFor(file, subject)),
          'Mixed',
        ) ?? UNKNOWN,
      themes: {},
    },
    screenshots,
  };
}

function gametypeFor(file: UploadFile, { contents, readmes, game }: Subject): string {
  const { folder = '', name } = contents.upload;
  const isSolo = (): boolean =>
    /single.?player|coop/i.test(`${folder}/${name}/${file.path}`) || readmes.saysSinglePlayer();
  return gametypeOf(stemOf(file.path), game) ?? (isSolo() ? 'Single Player' : UNKNOWN);
}

/** What all that is known agrees on, or else `mixed`. */
function shared(values: string[], mixed: string): string | undefined {
  const known = values.filter((value) => value !== UNKNOWN);
  return new Set(known.map((value) => value.toLowerCase())).size > 1 ? mixed : known[0];
}

/** `two-maps.7z` as `Two Maps`. */
function titleOf({ upload }: Contents): string {
  const words = stemOf(upload.name)
    .replace(/\.tar$/i, '')
    .replace(/(?:[-_.\s]|%20)+/g, ' ');
  return words.trim().replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

function descriptionOf(text: string | undefined): string {
  return text?.slice(0, MAX_DESCRIPTION_LENGTH).toWellFormed() || 'None';
}
