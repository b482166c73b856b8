import { Paper } from '@mantine/core';
import { IconPlug } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { confirm } from '../dialogs/ask';
import { ActionButton, ActionMenu } from '../forms/action';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { useManagedGame } from '../manage/use-managed-game';

interface Props {
  readonly module_key: 'variables' | 'notification';
  readonly title: string;
  readonly lead: string;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** The page of a module. Until the game has the module, it offers to turn it on. */
export function ModulePage({ module_key, title, lead, actions, children }: Props): ReactNode {
  const address = { game: useManagedGame().slug, module_key };
  const query = useApi('game.listGameModules', { game: address.game });
  const on = query.data?.items.some(({ key }) => key === module_key);
  const turnOff = (): void =>
    confirm({
      title: `Turn ${title.toLowerCase()} off?`,
      text: 'The game can no longer read them. They are kept for when you turn them on again.',
      submit: () => api.game.disconnectModule(address),
      action: 'Turn off',
    });
  const offered = on && (
    <>
      {actions}
      <ActionMenu of={title} actions={{ 'Turn off': turnOff }} />
    </>
  );
  const turnOn = (
    <ActionButton variant="filled" run={() => api.game.connectModule(address)}>
      Turn on
    </ActionButton>
  );
  const off = (
    <Paper>
      <Notice icon={IconPlug} title={`${title} are off`} action={turnOn}>
        A game has only the modules that you give it.
      </Notice>
    </Paper>
  );
  return (
    <Page title={title} lead={lead} actions={offered}>
      <Loaded query={query} of="the modules">
        {() => (on ? children : off)}
      </Loaded>
    </Page>
  );
}
