import { Button, Code, List, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Navigate } from 'react-router';
import { useUser } from '../accounts/use-user';
import { Cover } from '../covers/cover';
import { formatDay } from '../games/dates';
import type { Game } from '../games/games.queries';
import { WithGame } from '../games/with-game';
import { Upload } from './upload';
import { Workbench } from './workbench';

export function ManagePage(): ReactNode {
  const user = useUser();
  return (
    <WithGame>
      {(game) =>
        game.author.id === user?.id ? (
          <Manage key={game.id} game={game} />
        ) : (
          <Navigate to={`/games/${game.slug}`} replace />
        )
      }
    </WithGame>
  );
}

function Manage({ game }: { game: Game }): ReactNode {
  const version = game.latest_version;
  const lead = version
    ? `Players get version ${version.version}, from ${formatDay(version.created_at)}.`
    : 'One step to go: upload the game, and it can be played at once.';
  const side = (
    <Stack gap="sm">
      <Cover game={game} />
      <Text size="sm" c="dimmed" ta="center" truncate>
        {location.host}/games/{game.slug}
      </Text>
      <Button component={Link} to={`/games/${game.slug}`} variant="default">
        Open the game's page
      </Button>
    </Stack>
  );

  return (
    <Workbench title={game.name} lead={lead} side={side}>
      <Stack>
        <Title order={2} size="h3">
          Upload {version ? 'a new' : 'the first'} version
        </Title>
        <Upload game={game.slug} />
        <List size="sm" c="dimmed" spacing={4}>
          <List.Item>
            The zip needs an <Code>index.html</Code>, at its top or inside a folder.
          </List.Item>
          <List.Item>
            A <Code>thumbnail.png</Code> beside it becomes the cover. 800 × 480 fits best.
          </List.Item>
          <List.Item>If an upload fails, players keep the version that they have.</List.Item>
        </List>
      </Stack>
    </Workbench>
  );
}
