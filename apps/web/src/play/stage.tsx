import { ActionIcon, Button, Text, Title } from '@mantine/core';
import { IconMaximize, IconPlayerPlayFilled, IconPlayerStop } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { Cover } from '../covers/cover';
import type { Game } from '../games/games.queries';
import classes from './stage.module.css';
import { useTicketRequests } from './use-ticket-requests';

/**
 * `allow-same-origin` leaves the game its own origin, and so its saves. It never gets the portal's:
 * the gateway either redirects it to its own, or serves it with a sandbox that grants none.
 */
const SANDBOX = 'allow-scripts allow-same-origin allow-pointer-lock allow-forms allow-modals';

export function Stage({ game }: { game: Game }): ReactNode {
  // A run goes on in the version that it began in, even if a newer one is published meanwhile.
  const [playing, setPlaying] = useState<string>();
  const frame = useRef<HTMLIFrameElement>(null);
  useTicketRequests(frame, game.slug);
  const version = game.latest_version;

  if (!playing) {
    return (
      <div className={classes.stage}>
        <div className={classes.poster}>
          <Cover game={game} backdrop />
          <div className={classes.invitation}>
            <div className={classes.cover}>
              <Cover game={game} />
            </div>
            {version ? (
              <Button
                size="xl"
                color="var(--gold)"
                c="var(--night)"
                leftSection={<IconPlayerPlayFilled />}
                onClick={() => setPlaying(version.play_path)}
              >
                Play
              </Button>
            ) : (
              <div>
                <Title order={2}>Coming soon</Title>
                <Text>This game has no version to play yet.</Text>
              </div>
            )}
          </div>
        </div>
      </div>
    );
  }

  function enlarge(): void {
    void frame.current?.requestFullscreen();
    frame.current?.focus();
  }

  return (
    <div className={classes.stage}>
      <iframe
        ref={frame}
        className={classes.frame}
        title={game.name}
        src={playing}
        sandbox={SANDBOX}
        allow="autoplay *; fullscreen *; gamepad *"
        onLoad={({ currentTarget }) => bringForward(currentTarget)}
      />
      <div className={classes.controls}>
        <ActionIcon color="#ffffff1a" aria-label="Stop" onClick={() => setPlaying(undefined)}>
          <IconPlayerStop size={18} />
        </ActionIcon>
        {document.fullscreenEnabled && (
          <ActionIcon color="#ffffff1a" aria-label="Full screen" onClick={enlarge}>
            <IconMaximize size={18} />
          </ActionIcon>
        )}
      </div>
    </div>
  );
}

/** Keys go to the game at once, with no click into it first. */
function bringForward(frame: HTMLIFrameElement): void {
  frame.parentElement?.scrollIntoView({ block: 'nearest' });
  frame.focus();
}
