import { Button, Paper, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconTrophy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { openDialog } from '../dialogs/dialog-store';
import { ActionMenu, AddButton, perform } from '../forms/action';
import { formatDistance, fromLocalInput, toLocalInput } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { choices, dotted, inWords } from '../layout/wording';
import { optionsOf } from '../lists/filters';
import { PagedRows, Row } from '../lists/rows';
import { LiveRanking } from '../scores/live-ranking';
import { useManagedGame } from './use-managed-game';

type Board = Schema<'Leaderboard'>;

const ORDERS = { desc: 'Highest wins', asc: 'Lowest wins' };
const OPERATORS = { best: 'The best score', set: 'The latest score', increment: 'The sum' };
const READERS = { public: 'Everyone', players: 'Signed-in players', private: 'Only you' };
const WRITERS = { trusted: 'Servers and keys', players: 'Players too' };
const PERIODS = ['all_time', 'hourly', 'daily', 'weekly', 'monthly', 'range'];
const NEW_BOARD = {
  board: '',
  name: '',
  sort_order: 'desc',
  operator: 'best',
  period: 'all_time',
  time_zone: 'UTC',
  visibility: 'public',
  writers: 'trusted',
  starts_at: null,
  ends_at: null,
} as const;

export function BoardsPage(): ReactNode {
  const game = useManagedGame().slug;
  const empty = (
    <Notice icon={IconTrophy} title="No boards yet">
      The first score makes one. Define it here first for other rules.
    </Notice>
  );
  return (
    <Page
      title="Leaderboards"
      lead="The game's page shows the one with the key high-scores."
      actions={<AddButton onClick={() => askForBoard(game)}>New board</AddButton>}
    >
      <PagedRows query={usePages('leaderboard.listBoards', { game })} of="the boards" empty={empty}>
        {(board) => <BoardRow key={board.id} game={game} rules={board} />}
      </PagedRows>
    </Page>
  );
}

function BoardRow({ game, rules }: { game: string; rules: Board }): ReactNode {
  const { board, name, archived, next_reset_at } = rules;
  const ranking = (
    <Paper p="sm" pos="relative">
      <Text fw={600} p={8} pb="md">
        The best ten
      </Text>
      <LiveRanking game={game} board={board} />
    </Paper>
  );
  const actions = {
    Edit: () => askForBoard(game, rules),
    [archived ? 'Reopen' : 'Archive']: () =>
      perform(() => api.leaderboard.updateBoard({ game, board, archived: !archived })),
    Delete: () =>
      askToDelete(
        name,
        () => api.leaderboard.deleteBoard({ game, board }),
        'All of its scores go with it.',
      ),
  };
  return (
    <Row
      icon={IconTrophy}
      title={name}
      tags={
        <Tag tone={archived ? 'plain' : 'brand'}>
          {archived ? 'Archived' : inWords(rules.period)}
        </Tag>
      }
      detail={dotted(
        name !== board && board,
        ORDERS[rules.sort_order],
        `Written by ${WRITERS[rules.writers].toLowerCase()}`,
        next_reset_at && `Resets ${formatDistance(next_reset_at)}`,
      )}
    >
      {!archived && (
        <Button variant="default" onClick={() => openDialog(name, ranking)}>
          Ranking
        </Button>
      )}
      <ActionMenu of={name} actions={actions} />
    </Row>
  );
}

function askForBoard(game: string, known?: Board): void {
  const {
    board,
    name,
    sort_order,
    operator,
    period,
    time_zone,
    visibility,
    writers,
    starts_at,
    ends_at,
  } = known ?? NEW_BOARD;
  ask({
    title: known ? `Edit ${name}` : 'New board',
    initial: {
      board,
      name,
      sort_order,
      operator,
      period,
      time_zone,
      visibility,
      writers,
      starts_at: toLocalInput(starts_at),
      ends_at: toLocalInput(ends_at),
    },
    submit: (values) => {
      const ranged = values.period === 'range';
      const rules = {
        ...values,
        game,
        name: values.name || undefined,
        starts_at: ranged ? fromLocalInput(values.starts_at) : null,
        ends_at: ranged ? fromLocalInput(values.ends_at) : null,
      };
      return known ? api.leaderboard.updateBoard(rules) : api.leaderboard.createBoard(rules);
    },
    action: 'Save',
    fields: (bind, { values }) => (
      <SimpleGrid cols={2}>
        <TextInput
          label="Key"
          placeholder="weekly-laps"
          disabled={!!known}
          data-autofocus
          {...bind('board')}
        />
        <TextInput label="Name" {...bind('name')} />
        <Select label="Order" data={optionsOf(ORDERS)} {...bind('sort_order')} />
        <Select label="Keeps" data={optionsOf(OPERATORS)} {...bind('operator')} />
        <Select label="Period" data={choices(PERIODS)} {...bind('period')} />
        <TextInput label="Time zone" {...bind('time_zone')} />
        {values.period === 'range' && (
          <TextInput label="From" type="datetime-local" {...bind('starts_at')} />
        )}
        {values.period === 'range' && (
          <TextInput label="Until" type="datetime-local" {...bind('ends_at')} />
        )}
        <Select label="Read by" data={optionsOf(READERS)} {...bind('visibility')} />
        <Select label="Written by" data={optionsOf(WRITERS)} {...bind('writers')} />
      </SimpleGrid>
    ),
  });
}
