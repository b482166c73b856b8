import type { Schema } from '@playfield/sdk';
import { type ReactNode, useState } from 'react';
import classes from './cover.module.css';
import { Mosaic, paletteOf } from './mosaic';

interface Props {
  readonly game: Pick<Schema<'Game'>, 'id' | 'name' | 'latest_version'>;
  /** Fills its parent, with no name on it, to stand behind other things. */
  readonly backdrop?: boolean;
}

/** A game's thumbnail, or a cover made from its name where it has none that can be shown. */
export function Cover({ game, backdrop }: Props): ReactNode {
  const thumbnail = game.latest_version?.thumbnail_path;
  const [broken, setBroken] = useState<string>();
  return (
    <div className={backdrop ? classes.fill : classes.cover} aria-hidden>
      {thumbnail && thumbnail !== broken ? (
        <img
          className={classes.fill}
          src={thumbnail}
          alt=""
          loading="lazy"
          onError={() => setBroken(thumbnail)}
        />
      ) : (
        <>
          <Mosaic seed={game.name} columns={5} rows={3} palette={game.id} />
          {!backdrop && (
            <div className={classes.label} style={{ background: paletteOf(game.id)[0] }}>
              <span style={{ fontSize: game.name.length > 24 ? '0.75em' : undefined }}>
                {game.name}
              </span>
            </div>
          )}
        </>
      )}
    </div>
  );
}
