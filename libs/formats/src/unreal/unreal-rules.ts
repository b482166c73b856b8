import { INDEXED_TYPES } from '@playfield/contracts';
import { lineOf, UNKNOWN } from '../archive/records';
import {
  baseName,
  extensionOf,
  type Findings,
  type GameRules,
  stemOf,
  type Upload,
} from '../inspection/game-rules';
import { damaged } from '../inspection/damage';
import { alsoTypes, classify } from './classify';
import { Contents } from './contents';
import { declarationsOf } from './declarations';
import { dependenciesOf } from './dependencies';
import { describeAs, type Subject } from './describe';
import { CONTENT, OTHERS, PACKAGES } from './extensions';
import { Readmes } from './readmes';
import { bundledPictures } from './screenshots';
import { whichGame } from './which-game';

/** Archivers write 1970 or 1980 for a date that they do not have. */
const FIRST_REAL_MONTH = '1995-01';

/** Unreal, Unreal Tournament, UT2003, UT2004 and UT3, and the games that share their formats. */
export const unrealRules: GameRules = {
  recognises: ({ files }) =>
    files.some(({ path }) => [...CONTENT, 'int', 'ucl'].includes(extensionOf(path))),

  inspect(upload: Upload): Findings {
    const contents = new Contents(upload);
    refuseLoneWreck(contents);
    const declared = declarationsOf(contents);
    const releaseDate = releaseMonth(contents);
    const game = whichGame(contents, declared, releaseDate);
    const subject: Subject = { contents, declared, game, readmes: new Readmes(contents) };
    const forced = INDEXED_TYPES.find((type) => type === upload.overrides.contentType);
    const type = forced ?? classify(contents, declared);
    const also = alsoTypes(type, contents, declared);
    const main = describeAs(type, subject);
    const parts = [...also.map((other) => describeAs(other, subject)), main];
    const author = upload.overrides.author ?? main.fields.author ?? fallbackAuthor(subject);
    return {
      type,
      fields: {
        ...Object.fromEntries(parts.flatMap(({ fields }) => Object.entries(fields))),
        ...(also.length > 0 && { alsoTypes: also }),
        game,
        name: lineOf(main.fields.name) ?? stemOf(upload.name),
        author: lineOf(author) ?? UNKNOWN,
        releaseDate,
        files: contents
          .files(...CONTENT)
          .map(({ path, size, sha1 }) => ({ name: baseName(path), fileSize: size, hash: sha1 })),
        otherFiles: contents.files(...OTHERS).length,
        dependencies: dependenciesOf(contents, game),
      },
      screenshots: [
        ...parts.flatMap(({ screenshots = [] }) => screenshots),
        ...bundledPictures(contents),
      ],
      problems: contents.problems,
    };
  },
};

/** Among other files a damaged package is only noted. On its own, it leaves nothing to keep. */
function refuseLoneWreck(contents: Contents): void {
  const { files, overrides } = contents.upload;
  const [file] = contents.files(...PACKAGES);
  if (!file || files.length > 1 || overrides.contentType || contents.has('un2', 'run')) return;
  const opened = contents.openOrExplain(file);
  if (typeof opened === 'string') throw damaged(opened);
}

function releaseMonth(contents: Contents): string {
  const months = contents
    .files(...CONTENT)
    .map(({ modified }) => modified?.toISOString().slice(0, 7) ?? '')
    .filter((month) => month >= FIRST_REAL_MONTH);
  return months.sort().at(-1) ?? UNKNOWN;
}

function fallbackAuthor({ contents, readmes }: Subject): string | undefined {
  const developers = contents.installerSections().map((section) => section.text('developer'));
  return developers.find(Boolean) ?? readmes.author();
}
