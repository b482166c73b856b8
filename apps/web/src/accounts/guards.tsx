import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Navigate, Outlet } from 'react-router';
import { Notice } from '../layout/notice';
import { PageTitle } from '../layout/page-title';
import { useUser } from './use-user';
import { useWayBack } from './use-way-back';

export function SignedInOnly(): ReactNode {
  const wayBack = useWayBack();
  const user = useUser();
  return user ? <Outlet key={user.id} /> : <Navigate to="/sign-in" state={wayBack} replace />;
}

export function SignedOutOnly(): ReactNode {
  const { from, run } = useWayBack();
  return useUser() ? <Navigate to={from} state={run && { run }} replace /> : <Outlet />;
}

export function NotAllowed(): ReactNode {
  return (
    <>
      <PageTitle>Staff only</PageTitle>
      <Notice icon={IconLock} title="Staff only" level={1}>
        Your account lacks the privilege for this page. An administrator can grant it.
      </Notice>
    </>
  );
}
