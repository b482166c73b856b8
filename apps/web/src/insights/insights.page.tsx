import '@mantine/charts/styles.css';
import { AreaChart, BarChart } from '@mantine/charts';
import { SimpleGrid, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { type ReactNode, useState } from 'react';
import { useApi } from '../api/use-api';
import { Loaded } from '../layout/loaded';
import { Page, Panel } from '../layout/page';
import { Stat } from '../layout/stat';
import { ChoiceFilter, useChoice } from '../lists/filters';
import { useManagedGame } from '../manage/use-managed-game';
import { Sums } from '../store/money';

type Stats = Schema<'DailyStats'>;

const RANGES = { month: '30 days', week: '7 days', quarter: '90 days', year: 'A year' };
const DAYS = { week: 7, month: 30, quarter: 90, year: 365 };
const DAY_MS = 86_400_000;
const DAY = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });
const CHART = {
  h: 260,
  dataKey: 'day',
  withLegend: true,
  tickLine: 'none',
  xAxisProps: { minTickGap: 32 },
  yAxisProps: { allowDecimals: false, width: 44 },
} as const;
const MONEY_COLORS = ['yellow.7', 'cyan.6', 'pink.5', 'lime.6'];

export function InsightsPage(): ReactNode {
  const game = useManagedGame();
  const [range] = useChoice('range', RANGES);
  const [now] = useState(Date.now);
  const from = new Date(now - (DAYS[range] - 1) * DAY_MS).toISOString().slice(0, 10);
  return (
    <Page
      title="Insights"
      lead="By day, in UTC."
      actions={<ChoiceFilter name="range" labels={RANGES} />}
    >
      <Loaded
        query={useApi('engagement.getDailyStats', { game: game.slug, from })}
        of="the figures"
      >
        {(stats) => <Figures {...stats} />}
      </Loaded>
    </Page>
  );
}

function Figures({ days, totals }: Stats): ReactNode {
  const takings = totals.sales.flatMap(({ currency, amount, refunded_amount }) =>
    currency ? { currency, amount: amount - refunded_amount } : [],
  );
  const data = days.map(({ date, plays, players, sales }) => ({
    day: DAY.format(new Date(date)),
    Plays: plays,
    Players: players,
    ...Object.fromEntries(
      sales.map(({ currency, amount, refunded_amount }) => [
        `In ${currency}`,
        Number((amount - refunded_amount).toFixed(2)),
      ]),
    ),
  }));
  return (
    <>
      <SimpleGrid cols={{ base: 2, sm: 4 }}>
        <Stat label="Plays">{totals.plays.toLocaleString()}</Stat>
        <Stat label="Players">{totals.players.toLocaleString()}</Stat>
        <Stat label="Sales">
          {totals.sales.reduce((sum, { count }) => sum + count, 0).toLocaleString()}
        </Stat>
        <Stat label="Takings">
          <Sums sums={takings} />
        </Stat>
      </SimpleGrid>
      <Panel title="Plays and players" lead="Visitors who are not signed in are not counted.">
        <AreaChart
          {...CHART}
          data={data}
          withDots={false}
          curveType="monotone"
          series={[
            { name: 'Plays', color: 'brand.5' },
            { name: 'Players', color: 'teal.6' },
          ]}
        />
      </Panel>
      <Panel
        title="Sales"
        lead="Of the game and of what is made for it, less refunds and before the store's fee."
      >
        {takings.length === 0 ? (
          <Text c="dimmed">Nothing was paid for in these days.</Text>
        ) : (
          <BarChart
            {...CHART}
            data={data}
            series={takings.map(({ currency }, index) => ({
              name: `In ${currency}`,
              color: MONEY_COLORS[index % MONEY_COLORS.length],
            }))}
          />
        )}
      </Panel>
    </>
  );
}
