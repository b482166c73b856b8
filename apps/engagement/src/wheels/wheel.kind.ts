import { Injectable } from '@nestjs/common';
import {
  fieldError,
  type Frequency,
  type GameRef,
  type Segment,
  type ThemeFields,
  type Wheel,
  type WheelFields,
} from '@playfield/contracts';
import { mergeTheme } from '@playfield/themes';
import { DataSource } from 'typeorm';
import {
  type Definition,
  definitionsById,
  noSuch,
  presentDefinition,
} from '../definitions/definition';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { checkSchedule } from '../definitions/schedule';
import { vetPrizes } from '../rewards/prizes';
import { DEFAULT_THEME, templateOf } from '../themes/templates';

@Injectable()
export class WheelKind extends DefinitionKind<WheelFields, Wheel> {
  readonly name = 'wheel';

  constructor(private readonly db: DataSource) {
    super();
  }

  async prepare({ config, ...rest }: WheelFields, author: Author): Promise<Draft<WheelFields>> {
    checkSchedule(config);
    checkFrequency(config.frequency);
    const segments = config.segments.map(withBothNames);
    if (segments.every(({ probability }) => probability === 0)) {
      throw fieldError(
        'INVALID_INPUT',
        'config.segments',
        'One segment at least needs a probability above 0.',
      );
    }
    const reward_ids = segments.flatMap(({ reward_id }) => reward_id ?? []);
    const rewards = await vetPrizes(this.db, author, [{ wallet: [], reward_ids }]);

    const { theme_id } = config;
    const themes = await definitionsById(this.db, author.game.id, 'theme', [theme_id]);
    if (theme_id && themes.size === 0 && !templateOf(theme_id)) throw noSuch('theme', theme_id);
    return {
      body: { ...rest, config: { ...config, segments } },
      uses: [...rewards, ...themes.values()],
    };
  }

  override async present(wheels: Definition<WheelFields>[], game: GameRef): Promise<Wheel[]> {
    const ids = wheels.map(({ body }) => body.config.theme_id);
    const themes = await definitionsById<ThemeFields>(this.db, game.id, 'theme', ids);
    return wheels.map((wheel) => {
      const { theme_id, theme_overrides } = wheel.body.config;
      const theme = themes.get(theme_id ?? '')?.body ?? templateOf(theme_id) ?? DEFAULT_THEME;
      const resolved_theme = mergeTheme(theme.config, theme_overrides ?? {});
      return { ...presentDefinition(wheel, game), resolved_theme };
    });
  }
}

function withBothNames(segment: Segment, index: number): Segment {
  const id = segment.reward_id ?? segment.reward_item_id;
  if ((segment.reward_item_id ?? id) === id)
    return { ...segment, reward_id: id, reward_item_id: id };
  const field = `config.segments.${index}`;
  throw fieldError(
    'INVALID_INPUT',
    field,
    `${field} names two rewards. Give reward_id or reward_item_id, or the same in both.`,
  );
}

function checkFrequency({ type, value }: Frequency): void {
  if (type === 'unlimited') return;
  const isCooldown = type === 'cooldown';
  if (value && value > 0 && (isCooldown || Number.isInteger(value))) return;
  const field = 'config.frequency.value';
  const wanted = isCooldown ? 'a number of hours above 0' : 'a whole number of spins, from 1';
  throw fieldError('INVALID_INPUT', field, `${field} must be ${wanted}.`);
}
