import { Anchor } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { useQuery } from '@tanstack/react-query';
import DataLoader from 'dataloader';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queryApi } from '../api/api';
import { profilePath } from './profile-path';

const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;

/** All the names that a page asks for at once are fetched in one call. */
const users = new DataLoader<string, Schema<'PublicUser'> | null>(
  async (ids) => {
    const { items } = await queryApi.auth.findUsers({ ids: [...ids] });
    return ids.map((id) => items.find((user) => user.id === id) ?? null);
  },
  { cache: false, maxBatchSize: 100 },
);

/** Null for a player id that is no user's; undefined while it loads. */
function usePublicUser(id: string | null): Schema<'PublicUser'> | null | undefined {
  const enabled = id !== null && UUID.test(id);
  const { data, isError } = useQuery({
    queryKey: ['user', id],
    queryFn: () => users.load(id ?? ''),
    staleTime: 60_000,
    enabled,
  });
  return enabled && !isError ? data : null;
}

export function UserLink({ name }: { name: string }): ReactNode {
  return (
    <Anchor component={Link} to={profilePath(name)} inherit fw={600} c="var(--mantine-color-text)">
      {name}
    </Anchor>
  );
}

/** A game's own back end may use ids that are no user's. Those are shown as they are. */
export function UserById({ id }: { id: string | null }): ReactNode {
  const user = usePublicUser(id);
  if (user) return <UserLink name={user.username} />;
  if (user === undefined) return <span aria-busy>…</span>;
  return id === null || UUID.test(id) ? 'A former user' : id;
}
