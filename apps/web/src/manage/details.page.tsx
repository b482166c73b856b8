import { Button, Checkbox, Group, NumberInput, SimpleGrid, Switch, TagsInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { confirm } from '../dialogs/ask';
import { CHECKED, Form } from '../forms/form';
import type { Game } from '../games/games.queries';
import { Loaded } from '../layout/loaded';
import { Page, Panel } from '../layout/page';
import { inWords } from '../layout/wording';
import { ListingForm } from './listing-form';
import { useManagedGame } from './use-managed-game';

export function DetailsPage(): ReactNode {
  const game = useManagedGame();
  const navigate = useNavigate();
  const remove = (): void =>
    confirm({
      title: `Delete ${game.name}?`,
      text: 'Its versions, scores, saves and keys go with it. This cannot be undone.',
      submit: () =>
        api.catalog
          .deleteGame({ game: game.slug })
          .then(() => navigate('/manage', { flushSync: true })),
      action: 'Delete for good',
      done: `${game.name} is deleted.`,
    });
  const removal = (
    <Button variant="light" color="red" onClick={remove}>
      Delete game
    </Button>
  );
  return (
    <Page title="Details" lead={`Its address stays ${location.host}/games/${game.slug}`}>
      <Panel title="Listing" lead="A game with a price must be bought before it is played.">
        <Loaded query={useApi('catalog.getContent', { id: game.id })} of="the listing">
          {(content) => <ListingForm content={content} />}
        </Loaded>
      </Panel>
      <Panel title="How it runs">
        <Loaded query={useApi('game.readSettings', { game: game.slug })} of="the settings">
          {(settings) => <SettingsForm game={game} settings={settings} />}
        </Loaded>
      </Panel>
      <Panel
        title="Delete this game"
        lead="With all of its versions and scores."
        actions={removal}
      />
    </Page>
  );
}

function SettingsForm({
  game,
  settings,
}: {
  game: Game;
  settings: Schema<'GameSettings'>;
}): ReactNode {
  const { max_players, hosted, open_hosting, supports } = settings;
  const initial = {
    max_players,
    hosted,
    open_hosting,
    supports,
    modes: settings.modes.map(({ name }) => name),
    cross_origin_isolated: game.cross_origin_isolated,
  };

  async function save({ cross_origin_isolated, ...values }: typeof initial): Promise<void> {
    await api.game.updateSettings({ game: game.slug, ...values });
    await api.catalog.updateGame({ game: game.slug, cross_origin_isolated });
  }

  return (
    <Form initial={initial} submit={save} action="Save settings" done="Saved.">
      {(bind) => (
        <>
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <NumberInput
              label="Seats on each server"
              allowDecimal={false}
              {...bind('max_players')}
            />
            <TagsInput label="Game modes" {...bind('modes')} />
          </SimpleGrid>
          <Switch
            label="Cross-origin isolation"
            description="For threaded builds, which need SharedArrayBuffer"
            {...bind('cross_origin_isolated', CHECKED)}
          />
          <Switch
            label="Only hosted servers"
            description="The platform starts none for it"
            {...bind('hosted', CHECKED)}
          />
          <Switch
            label="Anyone may host it"
            description="Their servers are not trusted with scores"
            {...bind('open_hosting', CHECKED)}
          />
          <Group role="group" aria-label="Supports" gap="xs lg">
            <b>Supports</b>
            {Object.keys(supports).map((flag) => (
              <Checkbox key={flag} label={inWords(flag)} {...bind(`supports.${flag}`, CHECKED)} />
            ))}
          </Group>
        </>
      )}
    </Form>
  );
}
