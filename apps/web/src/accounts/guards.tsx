import type { ReactNode } from 'react';
import { Navigate, Outlet } from 'react-router';
import { useUser } from './use-user';
import { useWayBack } from './use-way-back';

export function SignedInOnly(): ReactNode {
  const wayBack = useWayBack();
  return useUser() ? <Outlet /> : <Navigate to="/sign-in" state={wayBack} replace />;
}

export function SignedOutOnly(): ReactNode {
  const { from } = useWayBack();
  return useUser() ? <Navigate to={from} replace /> : <Outlet />;
}
