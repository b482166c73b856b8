import { Button, Container } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from '../layout/page';
import { Shelves } from './shelves';

export function ArchivePage(): ReactNode {
  const actions = (
    <>
      <Button component="a" href="/archive/" variant="default">
        File tree
      </Button>
      <Button component="a" href="/rallysport-content/tracks/" variant="default">
        Rally-Sport tracks
      </Button>
      <Button component={Link} to="/mods/authors" variant="default">
        Authors
      </Button>
      <Button component={Link} to="/mods/upload" leftSection={<IconUpload size={18} />}>
        Add files
      </Button>
    </>
  );
  return (
    <Container>
      <Page
        title="Mod archive"
        lead="Maps, skins, voices and more, kept for good."
        actions={actions}
      >
        <Shelves />
      </Page>
    </Container>
  );
}
