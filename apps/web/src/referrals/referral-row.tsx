import type { Schema } from '@playfield/sdk';
import { IconUserPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDistance } from '../layout/dates';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { Row } from '../lists/rows';
import { UserById } from '../people/user-link';

export function ReferralRow({
  referral,
  children,
}: {
  referral: Schema<'Referral'>;
  children?: ReactNode;
}): ReactNode {
  const { referee_id, code, status, created_at } = referral;
  const tag = status === 'qualified' ? <Tag tone="good">Qualified</Tag> : <Tag>Pending</Tag>;
  return (
    <Row
      icon={IconUserPlus}
      title={<UserById id={referee_id} />}
      tags={tag}
      detail={dotted(code, formatDistance(created_at))}
    >
      {children}
    </Row>
  );
}
