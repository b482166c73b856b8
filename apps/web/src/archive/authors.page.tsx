import { Anchor, Container, Group } from '@mantine/core';
import { IconUser, IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useApi, usePages } from '../api/use-api';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { count, dotted } from '../layout/wording';
import { SearchFilter, useFilter } from '../lists/filters';
import { PagedRows, Row } from '../lists/rows';
import { authorPath, known } from './entries';
import { Shelves } from './shelves';

export function AuthorsPage(): ReactNode {
  const [name] = useFilter('q');
  const query = usePages('archive.listAuthors', { name });
  const empty = (
    <Notice icon={IconUsers} title="No such author">
      Authors are the names that the archive's files give.
    </Notice>
  );
  return (
    <Container size={820}>
      <Page title="Authors" lead="Those who made what the archive holds.">
        <Group>
          <SearchFilter label="Search the authors" />
        </Group>
        <PagedRows query={query} of="the authors" empty={empty}>
          {(author) => (
            <Row
              key={author.slug}
              icon={IconUser}
              title={
                <Anchor component={Link} to={authorPath(author.slug)} inherit>
                  {author.name}
                </Anchor>
              }
              detail={inBrief(author)}
            />
          )}
        </PagedRows>
      </Page>
    </Container>
  );
}

export function AuthorPage(): ReactNode {
  const query = useApi('archive.getAuthor', { author: useParams()['slug'] ?? '' });
  return (
    <Container>
      <Loaded query={query} of="the author" page>
        {(author) => (
          <Page title={author.name} lead={dotted(inBrief(author), known(author.record?.['about']))}>
            <Shelves author={author.slug} />
          </Page>
        )}
      </Loaded>
    </Container>
  );
}

function inBrief(author: { count: number; aliases: string[] }): string {
  const { aliases } = author;
  return dotted(
    count(author.count, 'work'),
    aliases.length > 0 && `also known as ${aliases.join(', ')}`,
  );
}
