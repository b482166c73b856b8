import type { ArchiveRecord, ArchiveType } from '@playfield/contracts';
import { pathFault } from '../packages/package-paths';
import { lineOf } from './records';
import { archiveSlug, safeName } from './slugs';

/** The folders of a data repository that hold what is written by hand. */
export const CURATED_FOLDERS = {
  GAMETYPE: 'gametypes',
  DOCUMENT: 'documents',
  MANAGED: 'managed',
} as const;

export function curatedPathFault(type: ArchiveType, path: string): string | undefined {
  const folder = (CURATED_FOLDERS as Partial<Record<ArchiveType, string>>)[type];
  const isPlaced = path.startsWith(`${folder}/`) && /\.ya?ml$/i.test(path);
  return isPlaced ? pathFault(path) : `must be that of a .yml file in ${folder}/`;
}

export function gametypePath(game: string, name: string): string {
  return `${CURATED_FOLDERS.GAMETYPE}/${safeName(game)}/${archiveSlug(name)}/gametype.yml`;
}

/** The name of the Markdown file beside a curated entry's YAML file. */
export function textFileOf(type: ArchiveType, record: ArchiveRecord): string {
  if (type === 'GAMETYPE') return 'gametype.md';
  const [key, usual] = type === 'DOCUMENT' ? ['name', 'document.md'] : ['document', 'readme.md'];
  const name = lineOf(record[key]);
  return name && !pathFault(name) && !/\.ya?ml$/i.test(name) ? name : usual;
}
