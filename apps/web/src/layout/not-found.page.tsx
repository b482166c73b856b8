import { Button } from '@mantine/core';
import { IconGhost2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Notice } from './notice';
import { PageTitle } from './page-title';

export function NotFoundPage(): ReactNode {
  const home = (
    <Button component={Link} to="/" size="md">
      Discover games
    </Button>
  );
  return (
    <>
      <PageTitle>Not found</PageTitle>
      <Notice icon={IconGhost2} title="Out of bounds" level={1} action={home}>
        There is nothing at this address. The link may be mistyped, or its page may be gone.
      </Notice>
    </>
  );
}
