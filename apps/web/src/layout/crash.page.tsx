import { Button } from '@mantine/core';
import { IconMoodSad } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Notice } from './notice';
import { PageTitle } from './page-title';

export function CrashPage(): ReactNode {
  const reload = (
    <Button size="md" onClick={() => location.reload()}>
      Reload
    </Button>
  );
  return (
    <>
      <PageTitle>Something went wrong</PageTitle>
      <Notice icon={IconMoodSad} title="Something went wrong" level={1} action={reload}>
        The connection may have dropped, or Playfield was updated while this page was open.
      </Notice>
    </>
  );
}
