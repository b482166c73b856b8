import { Controller } from '@nestjs/common';
import {
  type Caller,
  type DailyFigures,
  fieldError,
  getDailyStats,
  type Input,
  MAX_STATS_DAYS,
  type Output,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Tenants } from '../tenants/tenants';
import { dayOf } from './tallies';

const DAY_MS = 86_400_000;
const DEFAULT_DAYS = 30;
const IN_RANGE = 'game_id = $1 AND day BETWEEN $2 AND $3';

/** The rows without a date are those of the whole range. */
interface Dated {
  readonly date: string | null;
}

@Controller()
export class StatsController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly tenants: Tenants,
  ) {}

  @Handles(getDailyStats)
  async daily(
    input: Input<typeof getDailyStats>,
    caller: Caller,
  ): Promise<Output<typeof getDailyStats>> {
    const game = await this.tenants.managed({ tenant_id: input.game }, caller);
    const dates = datesOf(input.from, input.to ?? dayOf(this.clock.now()));
    const range = [game.id, dates[0], dates.at(-1)];
    const activity = await rows<Dated & Omit<DailyFigures, 'sales'>>(
      this.db,
      `SELECT to_char(day, 'YYYY-MM-DD') AS date, sum(plays) AS plays, count(DISTINCT user_id) AS players
       FROM daily_players WHERE ${IN_RANGE} GROUP BY ROLLUP (day)`,
      range,
    );
    const sales = await rows<Dated & { sale: DailyFigures['sales'][number] }>(
      this.db,
      `SELECT to_char(day, 'YYYY-MM-DD') AS date, json_build_object(
         'currency', currency, 'count', sum(count), 'amount', sum(amount) / 100,
         'refunds', sum(refunds), 'refunded_amount', sum(refunded_amount) / 100) AS sale
       FROM daily_sales WHERE ${IN_RANGE} GROUP BY currency, ROLLUP (day) ORDER BY currency`,
      range,
    );

    const figuresOf = (date: string | null): DailyFigures => {
      const active = activity.find((row) => row.date === date);
      const sold = sales.filter((row) => row.date === date).map(({ sale }) => sale);
      return { plays: active?.plays ?? 0, players: active?.players ?? 0, sales: sold };
    };
    return { days: dates.map((date) => ({ date, ...figuresOf(date) })), totals: figuresOf(null) };
  }
}

function datesOf(from: string | undefined, to: string): string[] {
  const length = from ? (Date.parse(to) - Date.parse(from)) / DAY_MS + 1 : DEFAULT_DAYS;
  if (length < 1) throw fieldError('INVALID_INPUT', 'from', 'from must not be after to.');
  if (length > MAX_STATS_DAYS) {
    throw fieldError('INVALID_INPUT', 'from', `A range has at most ${MAX_STATS_DAYS} days.`);
  }
  return Array.from({ length }, (_, index) =>
    dayOf(Date.parse(to) - (length - 1 - index) * DAY_MS),
  );
}
