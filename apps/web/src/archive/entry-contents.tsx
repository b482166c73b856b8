import type { ReactNode } from 'react';
import { Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted, formatBytes, inWords } from '../layout/wording';
import { Row, Rows } from '../lists/rows';
import { type Entry, itemsOf, known } from './entries';

const LISTS = [
  'releases',
  'maps',
  'models',
  'skins',
  'faces',
  'voices',
  'mutators',
  'weapons',
  'vehicles',
  'announcers',
  'files',
  'problems',
];

/** Whatever lists the record has: its maps, skins, files and so on. */
export function EntryContents({ entry: { record } }: { entry: Entry }): ReactNode {
  const needs = new Map(Object.entries<unknown>({ ...(record['dependencies'] as object) }));
  return LISTS.map((key) => {
    const items = itemsOf(record[key]).filter(({ deleted }) => !deleted);
    if (items.length === 0) return null;
    return (
      <Part key={key} title={inWords(key)}>
        <Rows>
          {items.map((item, index) => (
            <Row
              key={index}
              title={known(item['name']) ?? known(item['title'])}
              detail={detailOf(item)}
              tags={key === 'files' && <Lacking needs={needs.get(String(item['name']))} />}
            />
          ))}
        </Rows>
      </Part>
    );
  });
}

function Lacking({ needs }: { needs: unknown }): ReactNode {
  return itemsOf(needs)
    .filter(({ status }) => status !== 'OK')
    .map(({ name, status }, index) => (
      <Tag key={index} tone="warn">
        {status === 'PARTIAL' ? 'Needs more of' : 'Needs'} {known(name)}
      </Tag>
    ));
}

function detailOf({
  name,
  title,
  author,
  description,
  releaseDate,
  fileSize,
}: Record<string, unknown>): string {
  return dotted(
    name !== undefined && title !== name && known(title),
    known(author),
    known(releaseDate),
    known(description)?.replaceAll('||', ' '),
    typeof fileSize === 'number' && formatBytes(fileSize),
  );
}
