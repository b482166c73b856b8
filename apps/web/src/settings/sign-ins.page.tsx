import { IconDeviceDesktop, IconDeviceMobile } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ActionButton } from '../forms/action';
import { formatDistance, formatMoment } from '../layout/dates';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';

/** Each browser's User-Agent also names those after it, so the order matters. */
const BROWSERS = {
  Edge: /Edg\//,
  Opera: /OPR\//,
  Firefox: /Firefox\//,
  Chrome: /Chrome\//,
  Safari: /Safari\//,
};
const SYSTEMS = {
  Android: /Android/,
  iOS: /iPhone|iPad/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  Linux: /Linux/,
};

export function SignInsPage(): ReactNode {
  const query = usePages('auth.listSignIns', {});
  const endOthers = query.data?.some(({ current }) => !current) && (
    <ActionButton run={() => api.auth.endOtherSignIns()} done="Only this browser is signed in now.">
      Sign out everywhere else
    </ActionButton>
  );
  return (
    <Page
      title="Sign-ins"
      lead="If you do not know one, end it and change your password."
      actions={endOthers}
    >
      <PagedRows query={query} of="the sign-ins" empty={null}>
        {({ id, device, ip, current, created_at, refreshed_at }) => (
          <Row
            key={id}
            icon={device?.includes('Mobile') ? IconDeviceMobile : IconDeviceDesktop}
            title={nameOfDevice(device)}
            tags={current && <Tag tone="good">This browser</Tag>}
            detail={dotted(
              ip,
              `Since ${formatMoment(created_at)}`,
              `Active ${formatDistance(refreshed_at)}`,
            )}
          >
            {!current && <ActionButton run={() => api.auth.endSignIn({ id })}>End</ActionButton>}
          </Row>
        )}
      </PagedRows>
    </Page>
  );
}

function nameOfDevice(device: string | null): string {
  const find = (signs: Record<string, RegExp>): string | undefined =>
    Object.entries(signs).find(([, sign]) => sign.test(device ?? ''))?.[0];
  const [browser, system] = [find(BROWSERS), find(SYSTEMS)];
  return browser && system ? `${browser} on ${system}` : (device ?? 'An unnamed device');
}
