import { ActionIcon, Button, type ButtonProps, Menu } from '@mantine/core';
import { IconDots, IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { explain } from '../api/failures';
import { refresh } from '../api/query-client';
import { toast } from '../dialogs/toast';

/** Does something that needs no form, and says how it went. */
export async function perform(run: () => Promise<unknown>, done?: string): Promise<void> {
  try {
    await run();
    if (done) toast(done);
  } catch (error) {
    toast(explain(error), true);
  }
  await refresh();
}

interface Props extends ButtonProps {
  readonly run: () => Promise<unknown>;
  readonly done?: string;
}

export function ActionButton({ run, done, ...button }: Props): ReactNode {
  const { mutate, isPending } = useMutation({ mutationFn: () => perform(run, done) });
  // A disabled button would lose the keyboard's focus.
  return (
    <Button
      variant="default"
      {...button}
      aria-busy={isPending}
      onClick={() => isPending || mutate()}
    />
  );
}

export function AddButton(props: { onClick: () => void; children: string }): ReactNode {
  return <Button leftSection={<IconPlus size={18} />} {...props} />;
}

interface MenuProps {
  /** What the actions are on. */
  readonly of: string;
  /** By label. Those that are false are left out. */
  readonly actions: Readonly<Record<string, (() => unknown) | false | undefined>>;
}

const DESTRUCTIVE = /^(Delete|Remove|Revoke|Block|Withdraw|Disband)/;

export function ActionMenu({ of, actions }: MenuProps): ReactNode {
  const offered = Object.entries(actions).flatMap(([label, run]) => (run ? { label, run } : []));
  if (offered.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size={34}
          radius="xl"
          aria-label={`Actions on ${of}`}
        >
          <IconDots size={20} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown miw={180}>
        {offered.map(({ label, run }) => (
          <Menu.Item
            key={label}
            c={DESTRUCTIVE.test(label) ? 'var(--mantine-color-error)' : undefined}
            onClick={run}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
