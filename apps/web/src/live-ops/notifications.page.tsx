import { Button, Select, Stack, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconSpeakerphone } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { askToDelete } from '../dialogs/ask';
import { openDialog } from '../dialogs/dialog-store';
import { ActionMenu, AddButton } from '../forms/action';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Tag } from '../layout/tag';
import { count, dotted } from '../layout/wording';
import { PagedRows, Row, Rows } from '../lists/rows';
import { useManagedGame } from '../manage/use-managed-game';
import { askForNotification } from './ask-for-notification';
import { ModulePage } from './module-page';

type Notification = Schema<'Notification'>;

export function NotificationsPage(): ReactNode {
  const game = useManagedGame().slug;
  return (
    <ModulePage
      module_key="notification"
      title="Notifications"
      lead="Timed messages that the game shows, in each player's language."
      actions={<AddButton onClick={() => askForNotification(game)}>New notification</AddButton>}
    >
      <Notifications game={game} />
    </ModulePage>
  );
}

function Notifications({ game }: { game: string }): ReactNode {
  const empty = (
    <Notice icon={IconSpeakerphone} title="No notifications yet">
      Write a text once for each language, and fill in its macros for each entry.
    </Notice>
  );
  return (
    <PagedRows
      query={usePages('game.listNotifications', { game })}
      of="the notifications"
      empty={empty}
    >
      {(notification) => {
        const { id, name, descriptions, entries } = notification;
        const tags = descriptions.map(({ language }) => <Tag key={language}>{language}</Tag>);
        return (
          <Row
            key={id}
            icon={IconSpeakerphone}
            title={name}
            tags={tags}
            detail={
              <Text inherit lineClamp={2}>
                {dotted(count(entries.length, 'entry', 'entries'), descriptions[0]?.description)}
              </Text>
            }
          >
            <Button
              variant="default"
              onClick={() => openDialog(name, <Preview game={game} notification={notification} />)}
            >
              Preview
            </Button>
            <ActionMenu
              of={name}
              actions={{
                Edit: () => askForNotification(game, notification),
                Delete: () => askToDelete(name, () => api.game.deleteNotification({ game, id })),
              }}
            />
          </Row>
        );
      }}
    </PagedRows>
  );
}

function Preview({
  game,
  notification: { id, descriptions },
}: {
  game: string;
  notification: Notification;
}): ReactNode {
  const languages = descriptions.map(({ language }) => language);
  const [language, setLanguage] = useState(languages[0]);
  return (
    <Stack>
      <Select
        label="Language"
        data={languages}
        value={language}
        onChange={(chosen) => setLanguage(chosen ?? undefined)}
      />
      <Loaded query={useApi('game.renderNotification', { game, id, language })} of="the texts">
        {({ entries }) => (
          <Rows>
            {entries.map(({ text, time_second }, index) => (
              <Row key={index} title={text} detail={`After ${count(time_second, 'second')}`} />
            ))}
          </Rows>
        )}
      </Loaded>
    </Stack>
  );
}
