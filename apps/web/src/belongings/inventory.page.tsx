import { Button, Timeline, VisuallyHidden } from '@mantine/core';
import { IconBackpack } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { Card, CardGrid } from '../covers/cards';
import { openDialog } from '../dialogs/dialog-store';
import { ActionMenu } from '../forms/action';
import { formatDistance, formatMoment } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { dotted, inWords } from '../layout/wording';
import { PagedList } from '../lists/paged-list';
import { askForUser } from '../people/ask-for-user';
import { UserById } from '../people/user-link';
import { canChangeHands, nameOfCopy, OwnedArt, type Ownership } from './owned-art';

const SOURCES = { author: 'Made', purchase: 'Bought', trade: 'Traded for', gift: 'Received' };

export function InventoryPage(): ReactNode {
  const query = usePages('catalog.listInventory', { user_id: useMe().id });
  const toStore = (
    <Button component={Link} to="/store">
      Visit the store
    </Button>
  );
  const empty = (
    <Notice icon={IconBackpack} title="Travelling light" action={toStore}>
      What you buy, trade for or are given is kept here.
    </Notice>
  );
  return (
    <Page title="Inventory" lead="Everything that you own, in every game.">
      <VisuallyHidden component="h2">Items</VisuallyHidden>
      <CardGrid query={query} of="the inventory" empty={empty} dense>
        {(copy) => <Copy key={copy.id} copy={copy} />}
      </CardGrid>
    </Page>
  );
}

function Copy({ copy }: { copy: Ownership }): ReactNode {
  const { id, content, source, expires_at } = copy;
  const name = nameOfCopy(copy);
  const give = (): void =>
    askForUser({
      title: `Give ${name} away`,
      text: 'It leaves your inventory at once, and only they can give it back.',
      action: 'Give',
      done: `${name} is on its way.`,
      submit: (user, idempotency_key) =>
        api.catalog.give({ id, user_id: user.id, idempotency_key }),
    });
  const actions = {
    'Give away': canChangeHands(copy) && give,
    'Past owners': () => openDialog(`The owners of ${name}`, <Provenance id={id} />),
  };
  return (
    <Card
      to={`/store/${copy.content_id}`}
      title={name}
      art={<OwnedArt copy={copy} />}
      badge={
        content.restricted ? 'Restricted' : !!expires_at && `Ends ${formatDistance(expires_at)}`
      }
      menu={<ActionMenu of={name} actions={actions} />}
    >
      {dotted(inWords(content.type), `${SOURCES[source]} ${formatDistance(copy.created_at)}`)}
    </Card>
  );
}

function Provenance({ id }: { id: number }): ReactNode {
  return (
    <PagedList query={usePages('catalog.traceOwnership', { id })} of="its owners" empty={null}>
      {(chain) => (
        <Timeline active={chain.length} bulletSize={16}>
          {chain.map(({ id: link, user_id, source, created_at }) => (
            <Timeline.Item key={link} title={<UserById id={user_id} />}>
              {SOURCES[source]} it on {formatMoment(created_at)}
            </Timeline.Item>
          ))}
        </Timeline>
      )}
    </PagedList>
  );
}
