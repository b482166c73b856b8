import { Button, Chip, Container, Group, Select, VisuallyHidden } from '@mantine/core';
import { IconBrush, IconShoppingBag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { useApi, usePages } from '../api/use-api';
import { CardGrid } from '../covers/cards';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { optionsOf, SearchFilter, useChoice, useFilter } from '../lists/filters';
import { ITEM_TYPES, MAKER_TYPES, WEARABLE_TYPES, type WorkType } from './content-types';
import { ItemCard } from './item-card';
import { Money } from './money';

const SHELVES = {
  all: 'Everything',
  wear: 'To wear',
  maps: 'Maps and worlds',
  makers: 'For makers',
  games: 'Games on sale',
};
const TYPES: Record<keyof typeof SHELVES, WorkType[]> = {
  all: ITEM_TYPES,
  wear: [...WEARABLE_TYPES, 'character'],
  maps: ['map', 'world'],
  makers: MAKER_TYPES,
  games: ['game'],
};
const SORTS = {
  newest: 'Newest',
  rating: 'Best rated',
  favorites: 'Most loved',
  downloads: 'Most downloaded',
  name: 'Name',
};

export function StorePage(): ReactNode {
  const user = useUser();
  const [q] = useFilter('q');
  const [parent] = useFilter('for');
  const [free, setFree] = useFilter('free');
  const [liked, setLiked] = useFilter('favourites');
  const [shelf, setShelf] = useChoice('shelf', SHELVES);
  const [sort, setSort] = useChoice('sort', SORTS);
  const parent_id = Number(parent) || undefined;
  const game = useApi('catalog.getContent', parent_id ? { id: parent_id } : null).data;
  const wallet = useApi('catalog.getWallet', user ? {} : null).data;
  const query = usePages('catalog.listContents', {
    q,
    parent_id,
    type: TYPES[shelf],
    sort: q ? 'relevance' : sort,
    onsale: shelf === 'games' || undefined,
    free: free ? true : undefined,
    favorites: user && liked ? true : undefined,
  });

  const actions = (
    <>
      {wallet && (
        <Button component={Link} to="/me/wallet" variant="default">
          <Group gap="sm">
            <VisuallyHidden>Wallet</VisuallyHidden>
            {wallet.balances.map((balance) => (
              <Money key={balance.currency} {...balance} />
            ))}
          </Group>
        </Button>
      )}
      <Button component={Link} to="/creations" leftSection={<IconBrush size={18} />}>
        Sell yours
      </Button>
    </>
  );
  const empty = (
    <Notice icon={IconShoppingBag} title="Nothing on this shelf">
      Try another shelf or other words, or be the first to put something here.
    </Notice>
  );
  return (
    <Container>
      <Page
        title={game ? `Made for ${game.name}` : 'Store'}
        lead="Hats, maps, sounds and more, made by players."
        actions={actions}
      >
        <Group gap="sm">
          <SearchFilter label="Search the store" />
          {!q && (
            <Select
              aria-label="Sort by"
              w={170}
              data={optionsOf(SORTS)}
              value={sort}
              onChange={setSort}
            />
          )}
        </Group>
        <Group gap={8}>
          <Chip.Group value={shelf} onChange={setShelf}>
            {optionsOf(SHELVES).map(({ value, label }) => (
              <Chip key={value} value={value} name="shelf">
                {label}
              </Chip>
            ))}
          </Chip.Group>
          <Chip
            ml={{ sm: 'auto' }}
            variant="outline"
            checked={!!free}
            onChange={(on) => setFree(on ? 'yes' : null)}
          >
            Free
          </Chip>
          {user && (
            <Chip
              variant="outline"
              checked={!!liked}
              onChange={(on) => setLiked(on ? 'yes' : null)}
            >
              Your favourites
            </Chip>
          )}
        </Group>
        <VisuallyHidden component="h2">{SHELVES[shelf]}</VisuallyHidden>
        <CardGrid query={query} of="the store" empty={empty} dense>
          {(item) => <ItemCard key={item.id} item={item} />}
        </CardGrid>
      </Page>
    </Container>
  );
}
