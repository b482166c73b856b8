import { ActionIcon, Text, Tooltip } from '@mantine/core';
import { type Icon, IconMaximize, IconX, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Game } from '../games/games.queries';
import classes from './stage.module.css';
import { usePlayCount } from './use-play-count';
import { useRunEnds } from './use-run-ends';
import { useTicketRequests } from './use-ticket-requests';

/**
 * `allow-same-origin` leaves the game its own origin, and so its saves. It never gets the portal's:
 * the gateway either redirects it to its own, or serves it with a sandbox that grants none.
 */
const SANDBOX =
  'allow-scripts allow-same-origin allow-pointer-lock allow-orientation-lock allow-forms allow-modals';
const FEATURES = [
  'autoplay',
  'fullscreen',
  'gamepad',
  'accelerometer',
  'gyroscope',
  'cross-origin-isolated',
];
/** For any origin, since the frame's address redirects to the game's own. */
const ALLOWED = FEATURES.map((feature) => `${feature} *`).join('; ');
/** The script that the gateway adds to a game's pages knows the portal by this. */
const FRAME_NAME = 'playfield';
/** A game of a fixed size may not fit, and its size cannot be read across origins. */
const ZOOM = { least: 40, step: 10, most: 100 };

interface Props {
  readonly game: Pick<Game, 'slug' | 'name'>;
  readonly path: string;
  /** Lies over the game, also in full screen. */
  readonly offer?: ReactNode;
  readonly onScore?: (score: number) => void;
  readonly onClose: () => void;
}

export function GameFrame({ game, path, offer, onScore, onClose }: Props): ReactNode {
  const stage = useRef<HTMLElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const [zoom, setZoom] = useState(ZOOM.most);
  useTicketRequests(frame, game.slug);
  usePlayCount(frame, game.slug);
  useRunEnds(frame, game.slug, onScore);
  useEffect(() => {
    stage.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  function zoomBy(change: number): void {
    setZoom(zoom + change);
    frame.current?.focus();
  }

  function toggleFullScreen(): void {
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : stage.current?.requestFullscreen());
    frame.current?.focus();
  }

  const size = `${10_000 / zoom}%`;
  return (
    <section ref={stage} className={classes.stage} aria-label="The game" data-playing>
      <div className={classes.screen}>
        <iframe
          ref={frame}
          style={{ width: size, height: size, scale: zoom / 100 }}
          name={FRAME_NAME}
          title={game.name}
          src={path}
          sandbox={SANDBOX}
          allow={ALLOWED}
          onLoad={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
        />
      </div>
      {offer}
      <div className={classes.controls}>
        <Text size="sm" fw={600} mr="auto" truncate>
          {game.name}
        </Text>
        <Control
          icon={IconZoomOut}
          label="Zoom out"
          disabled={zoom === ZOOM.least}
          onClick={() => zoomBy(-ZOOM.step)}
        />
        <Control
          icon={IconZoomIn}
          label="Zoom in"
          disabled={zoom === ZOOM.most}
          onClick={() => zoomBy(ZOOM.step)}
        />
        {document.fullscreenEnabled && (
          <Control icon={IconMaximize} label="Full screen" onClick={toggleFullScreen} />
        )}
        <Control icon={IconX} label="Close the game" onClick={onClose} />
      </div>
    </section>
  );
}

interface ControlProps {
  readonly icon: Icon;
  readonly label: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

function Control({ icon: Icon, label, ...button }: ControlProps): ReactNode {
  return (
    <Tooltip label={label} openDelay={400}>
      <ActionIcon color="#ffffff1a" size={32} aria-label={label} {...button}>
        <Icon size={18} />
      </ActionIcon>
    </Tooltip>
  );
}
