import { Indicator } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { UserAvatar } from '../accounts/user-avatar';
import { Row } from '../lists/rows';
import { UserLink } from './user-link';

interface Props {
  readonly contact: Schema<'Contact'>;
  readonly tags?: ReactNode;
  readonly detail?: ReactNode;
  readonly children?: ReactNode;
}

export function PersonRow({ contact: { user, presence }, ...row }: Props): ReactNode {
  const away = !presence || presence.status === 'offline';
  const picture = (
    <Indicator
      color="teal"
      position="bottom-end"
      offset={5}
      size={14}
      withBorder
      zIndex={1}
      disabled={away}
    >
      <UserAvatar name={user.username} size={40} />
    </Indicator>
  );
  return <Row picture={picture} title={<UserLink name={user.username} />} {...row} />;
}
