import { Button, Group, Text, Title } from '@mantine/core';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Account } from '../accounts/use-user';
import { Cover } from '../covers/cover';
import { Mosaic } from '../covers/mosaic';
import { formatDay, formatMoment } from '../layout/dates';
import type { Game } from './games.queries';
import classes from './hero.module.css';

const PITCH =
  'Games that start in your browser, with scores that rank as you play. Made one yourself? Drop in a zip and it is live.';

function signInFacts({ roles, login_at, created_at }: Account): string {
  const role = roles.includes('admin') ? 'An administrator' : 'A member';
  return `${role} since ${formatDay(created_at)}. You last signed in on ${formatMoment(login_at)}.`;
}

/** The head of the front page, with a game to start on if there is one. */
export function Hero({ featured, user }: { featured?: Game; user?: Account }): ReactNode {
  return (
    <section className={classes.hero}>
      <div className={classes.words}>
        <Title className={classes.headline}>
          {user ? 'Welcome back,' : 'Press play.'}
          <br />
          <em>{user ? `${user.username}.` : 'Take the top spot.'}</em>
        </Title>
        <Text className={classes.lead}>{user ? signInFacts(user) : PITCH}</Text>
        <Group gap="sm" mt="xl">
          {featured && (
            <Button
              component={Link}
              to={`/games/${featured.slug}`}
              size="md"
              maw={260}
              color="var(--gold)"
              c="var(--night)"
              leftSection={<IconPlayerPlayFilled size={18} />}
            >
              <Text span inherit truncate lh="md">
                Play {featured.name}
              </Text>
            </Button>
          )}
          <Button component={Link} to="/manage/new" size="md" color="#ffffff24">
            Publish a game
          </Button>
        </Group>
      </div>
      <div className={classes.art}>
        <Mosaic seed="Playfield" columns={5} rows={4} palette={0} />
        {featured && (
          <Link
            to={`/games/${featured.slug}`}
            className={classes.featured}
            tabIndex={-1}
            aria-hidden
          >
            <Cover game={featured} />
          </Link>
        )}
      </div>
    </section>
  );
}
