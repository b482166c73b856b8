import { Button, Group, Text, Title } from '@mantine/core';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Cover } from '../covers/cover';
import { Mosaic } from '../covers/mosaic';
import type { Game } from './games.queries';
import classes from './hero.module.css';

/** The head of the front page, with a game to start on if there is one. */
export function Hero({ featured }: { featured?: Game }): ReactNode {
  return (
    <section className={classes.hero}>
      <div className={classes.words}>
        <Title className={classes.headline}>
          Press play.
          <br />
          <em>Take the top spot.</em>
        </Title>
        <Text className={classes.lead}>
          Games that start in your browser, with scores that rank as you play. Made one yourself?
          Drop in a zip and it is live.
        </Text>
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
