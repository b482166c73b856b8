import { Chip, Group, Select, Text, VisuallyHidden } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconArchive } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useApi, usePages } from '../api/use-api';
import { Card, CardGrid } from '../covers/cards';
import { Mosaic } from '../covers/mosaic';
import { Notice } from '../layout/notice';
import { dotted } from '../layout/wording';
import { optionsOf, SearchFilter, useChoice, useFilter } from '../lists/filters';
import classes from './archive.module.css';
import { type Entry, type EntryType, known, TYPE_NAMES } from './entries';

const SORTS = { name: 'By name', newest: 'Newly added' };
const TYPES = Object.keys(TYPE_NAMES) as EntryType[];
/** Each narrows the one before it. */
const LEVELS = ['game', 'type', 'gametype'] as const;

/** The archive, or one author's part of it, by game, type and gametype. */
export function Shelves({ author }: { author?: string }): ReactNode {
  const [params, setParams] = useSearchParams();
  const [name] = useFilter('q');
  const [sort, setSort] = useChoice('sort', SORTS);
  const [game, gametype] = [params.get('game') || undefined, params.get('gametype') || undefined];
  const type = TYPES.find((one) => one === params.get('type'));
  const query = usePages('archive.list', {
    author,
    game,
    type: type && [type],
    gametype,
    name,
    sort,
  });
  const all = useApi('archive.summary', { author }).data?.items ?? [];
  const ofGame = all.filter((shelf) => !game || shelf.game === game);
  const gametypes = namesOf(
    ofGame.filter((shelf) => !type || shelf.type === type),
    'gametype',
  );

  const choose = (level: (typeof LEVELS)[number]) => (value: string | null) => {
    const next = new URLSearchParams(location.search);
    for (const lower of LEVELS.slice(LEVELS.indexOf(level))) next.delete(lower);
    if (value && value !== 'all') next.set(level, value);
    setParams(next, { replace: true, preventScrollReset: true });
  };
  const empty = (
    <Notice icon={IconArchive} title="Nothing on this shelf">
      Try another shelf or other words, or add what you have kept from those days.
    </Notice>
  );
  return (
    <>
      <Group gap="sm">
        <SearchFilter label="Search by name" />
        <Narrowing
          label="Game"
          options={namesOf(all, 'game')}
          value={game}
          onChange={choose('game')}
        />
        {gametypes.length > 0 && (
          <Narrowing
            label="Gametype"
            options={gametypes}
            value={gametype}
            onChange={choose('gametype')}
          />
        )}
        <Select
          aria-label="Sort by"
          w={160}
          data={optionsOf(SORTS)}
          value={sort}
          onChange={setSort}
        />
      </Group>
      <Group gap={8}>
        <Chip.Group value={type ?? 'all'} onChange={choose('type')}>
          <Chip value="all" name="type">
            Everything
          </Chip>
          {TYPES.map((one) => {
            const count = ofGame.reduce(
              (sum, shelf) => sum + (shelf.type === one ? shelf.count : 0),
              0,
            );
            return (
              count > 0 && (
                <Chip key={one} value={one} name="type">
                  {TYPE_NAMES[one][1]} {count.toLocaleString()}
                </Chip>
              )
            );
          })}
        </Chip.Group>
      </Group>
      <VisuallyHidden component="h2">{type ? TYPE_NAMES[type][1] : 'Everything'}</VisuallyHidden>
      <CardGrid query={query} of="the archive" empty={empty}>
        {(entry) => <EntryCard key={entry.hash} entry={entry} />}
      </CardGrid>
    </>
  );
}

interface NarrowingProps {
  readonly label: string;
  readonly options: string[];
  readonly value: string | undefined;
  readonly onChange: (value: string | null) => void;
}

function Narrowing({ label, options, value, onChange }: NarrowingProps): ReactNode {
  const every = `Every ${label.toLowerCase()}`;
  return (
    <Select
      aria-label={label}
      placeholder={every}
      flex="1 1 150px"
      maw={{ sm: 235 }}
      data={options}
      value={value ?? null}
      onChange={onChange}
      clearable
      clearButtonProps={{ 'aria-label': every }}
    />
  );
}

function EntryCard({ entry }: { entry: Entry }): ReactNode {
  const { hash, name, type, game, gametype, author, release_date, variation_of, content_id } =
    entry;
  const thumbnail = entry.files.find(({ role }) => role === 'image')?.thumbnail_path;
  const art = (
    <div className={classes.art} aria-hidden>
      {thumbnail ? (
        <img src={thumbnail} alt="" loading="lazy" />
      ) : (
        <Mosaic seed={name} columns={5} rows={3} palette={content_id} />
      )}
    </div>
  );
  return (
    <Card
      to={`/mods/${hash}`}
      title={name}
      art={art}
      badge={variation_of ? 'Older release' : TYPE_NAMES[type][0]}
    >
      <Text inherit truncate>
        {dotted(known(game), known(gametype))}
      </Text>
      <Text inherit truncate>
        {dotted(known(author), release_date?.slice(0, 4))}
      </Text>
    </Card>
  );
}

function namesOf(shelves: Schema<'ArchiveShelf'>[], key: 'game' | 'gametype'): string[] {
  return [...new Set(shelves.flatMap((shelf) => shelf[key] ?? []))].sort();
}
