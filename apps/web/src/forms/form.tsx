import { Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { refresh } from '../api/query-client';
import { toast } from '../dialogs/toast';
import { Problem } from './problem';
import { useApiForm } from './use-api-form';

/** Gives the props that tie an input to a field. */
export type Bind = UseFormReturnType<Record<string, unknown>>['getInputProps'];

/** The second argument of `bind`, for a switch or a checkbox. */
export const CHECKED = { type: 'checkbox' } as const;

export interface FormProps<Values extends Record<string, unknown>> {
  readonly initial: Values;
  /** `key` stays the same until the form is taken, and so makes a retry safe as an idempotency key. */
  readonly submit: (values: Values, key: string) => Promise<unknown>;
  /** The button's label. */
  readonly action: string;
  readonly danger?: boolean;
  /** What a toast says after it. */
  readonly done?: string;
  /** Empties the form after it. */
  readonly resets?: boolean;
  readonly beside?: ReactNode;
  readonly onDone?: () => void;
  readonly children: (bind: Bind, form: UseFormReturnType<Values>) => ReactNode;
}

/** A form that changes something on the platform, after which the page shows the change. */
export function Form<Values extends Record<string, unknown>>(props: FormProps<Values>): ReactNode {
  const { initial, submit, action, danger, done, resets, beside, onDone, children } = props;
  const [key, setKey] = useState(newKey);
  const { fields, onSubmit, sending, problem } = useApiForm(initial, async (values, form) => {
    await submit(values, key);
    await refresh();
    setKey(newKey());
    if (resets) form.reset();
    if (done) toast(done);
    onDone?.();
  });
  return (
    <form onSubmit={onSubmit} noValidate>
      <Stack>
        {children(fields.getInputProps, fields)}
        <Problem>{problem}</Problem>
        <Group justify="end" gap="xs">
          {beside}
          <Button type="submit" color={danger ? 'red.9' : undefined} loading={sending}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

/** `crypto.randomUUID` is missing over plain HTTP. */
export function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
