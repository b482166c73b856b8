import '@mantine/notifications/styles.css';
import { Modal } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { useLocation } from 'react-router';
import { closeDialog, readDialog, watchDialog } from './dialog-store';

/** Where dialogs and toasts appear. */
export default function Overlays(): ReactNode {
  const dialog = useSyncExternalStore(watchDialog, readDialog);
  const { pathname } = useLocation();
  useEffect(() => () => closeDialog(), [pathname]);
  return (
    <>
      <Modal
        opened={dialog !== undefined}
        onClose={() => closeDialog()}
        title={dialog?.title}
        size={dialog?.wide ? 760 : 480}
        radius="lg"
        padding="lg"
        centered
        closeOnClickOutside={false}
        closeButtonProps={{ 'aria-label': 'Close' }}
        transitionProps={{ exitDuration: 0 }}
        styles={{
          title: { fontSize: 22, fontWeight: 700, lineHeight: 1.2, overflowWrap: 'anywhere' },
        }}
      >
        <div key={dialog?.id}>{dialog?.body}</div>
      </Modal>
      <Notifications position="bottom-center" limit={3} />
    </>
  );
}
