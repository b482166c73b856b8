import { notifications } from '@mantine/notifications';

export function toast(message: string, failed: boolean = false): void {
  notifications.show({
    message,
    color: failed ? 'red' : 'teal',
    role: failed ? 'alert' : 'status',
    autoClose: failed ? 10_000 : 4_000,
    withBorder: true,
    closeButtonProps: { 'aria-label': 'Dismiss' },
  });
}
