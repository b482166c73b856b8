import { type ReactNode, useState } from 'react';
import { paletteOf } from '../covers/mosaic';
import { type Content, iconOf } from './content-types';
import classes from './item-art.module.css';

interface Props {
  readonly item: Pick<Content, 'id' | 'type' | 'thumbnail_path'>;
  readonly size?: number;
}

/** An item's picture, or the sign of its type, on colours of its own. */
export function ItemArt({ item, size }: Props): ReactNode {
  const [broken, setBroken] = useState<string | null>(null);
  const [dark, bright] = paletteOf(item.id);
  const sign = { Icon: iconOf(item.type) };
  const background = `radial-gradient(circle at 50% 42%, ${bright}, ${dark} 88%)`;
  return (
    <div
      className={classes.art}
      style={{ background, width: size, borderRadius: size && size / 4 }}
      aria-hidden
    >
      {item.thumbnail_path && item.thumbnail_path !== broken ? (
        <img
          src={item.thumbnail_path}
          alt=""
          loading="lazy"
          onError={() => setBroken(item.thumbnail_path)}
        />
      ) : (
        <sign.Icon stroke={1.25} />
      )}
    </div>
  );
}
