import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Form, type FormProps } from '../forms/form';
import { closeDialog, openDialog, readDialog } from './dialog-store';

interface Question<Values extends Record<string, unknown>> extends Omit<
  FormProps<Values>,
  'children'
> {
  readonly title: string;
  readonly text?: ReactNode;
  readonly wide?: boolean;
  readonly fields?: FormProps<Values>['children'];
}

/** Opens a form in a dialog, which closes once the platform has taken it. */
export function ask<Values extends Record<string, unknown>>(question: Question<Values>): void {
  const { title, text, wide, fields, ...form } = question;
  const cancel = (
    <Button variant="default" onClick={() => closeDialog()}>
      Cancel
    </Button>
  );
  const body = (
    <Form {...form} beside={cancel} onDone={() => closeDialog(id)}>
      {(bind, state) => (
        <>
          {text && <Text c="dimmed">{text}</Text>}
          {fields?.(bind, state)}
        </>
      )}
    </Form>
  );
  openDialog(title, body, wide);
  const id = readDialog()?.id;
}

/** Asks before something that cannot be undone. */
export function confirm(question: Omit<Question<Record<string, never>>, 'initial'>): void {
  ask({ danger: true, ...question, initial: {} });
}

export function askToDelete(name: string, submit: () => Promise<unknown>, text?: string): void {
  confirm({ title: `Delete ${name}?`, text, submit, action: 'Delete' });
}
