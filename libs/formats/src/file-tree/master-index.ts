import type { TreeEntry } from '@playfield/contracts';
import { baseName } from '../inspection/game-rules';
import { joinPath, parentOf, TREE_ROOT_NAME } from './tree-paths';

export const MASTER_XML = {
  name: 'Master-Index.xml',
  start: '<?xml version="1.0" encoding="UTF-8"?>\n<ifarchive>\n',
  end: '</ifarchive>\n',
} as const;

/** What XML cannot hold in any form is dropped. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&#34;');
}

/** A directory of Master-Index.xml, and after it what lies in it. Links count as files. */
export function masterXmlOf(directory: TreeEntry, entries: readonly TreeEntry[]): string {
  const { path, counts } = directory;
  const head = [
    element('name', fullPath(path)),
    element('parent', path && fullPath(parentOf(path))),
    element('filecount', counts?.files),
    element('subdircount', counts?.directories),
    ...dates(directory),
    ...notes(directory),
  ];
  const files = entries.filter(({ kind }) => kind !== 'directory').map(fileXml);
  return `<directory>\n${head.join('')}</directory>\n${files.join('')}`;
}

/** A directory's part of the text Master-Index: its Index, with the headings one level deeper. */
export function masterTextOf(path: string, index: string): string {
  const deeper = index.replace(/(?<=^|\n)#/g, '##');
  return `\n# ${fullPath(path)}:\n${deeper}\n${'-'.repeat(54)}\n`;
}

function fileXml(entry: TreeEntry): string {
  const { path, link } = entry;
  const parts = [
    element('name', baseName(path)),
    element('directory', fullPath(parentOf(path))),
    element('path', fullPath(path)),
    element('size', entry.size),
    ...dates(entry),
    element('md5', entry.md5),
    element('sha512', entry.sha512),
    link?.kind === 'file' ? `<symlink type="file">${element('path', link.target)}</symlink>\n` : '',
    link?.kind === 'directory'
      ? `<symlink type="dir">${element('name', fullPath(link.path))}</symlink>\n`
      : '',
    ...notes(entry),
  ];
  return `<file>\n${parts.join('')}</file>\n`;
}

function dates({ modified_at }: TreeEntry): string[] {
  if (!modified_at) return [];
  const time = new Date(modified_at);
  const date = time.toUTCString().split(' ').slice(1, 4).join('-');
  return [element('date', date), element('rawdate', Math.floor(time.getTime() / 1000))];
}

function notes({ metadata, description, parent_descriptions }: TreeEntry): string[] {
  const items = Object.entries(metadata).map(
    ([key, values]) =>
      `<item>${element('key', key)}${values.map((value) => element('value', value)).join('')}</item>\n`,
  );
  return [
    items.length > 0 ? `<metadata>\n${items.join('')}</metadata>\n` : '',
    element('description', description ? `\n${description}\n` : null),
    ...parent_descriptions.map(
      (note) =>
        `<parentdesc dir="${escapeXml(fullPath(note.directory))}">\n${escapeXml(note.description)}\n</parentdesc>\n`,
    ),
  ];
}

function element(name: string, value: string | number | null | undefined): string {
  return value === null || value === undefined
    ? ''
    : `<${name}>${escapeXml(String(value))}</${name}>\n`;
}

function fullPath(path: string): string {
  return joinPath(TREE_ROOT_NAME, path);
}
