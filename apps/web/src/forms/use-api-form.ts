import { useForm, type UseFormReturnType } from '@mantine/form';
import { PlayfieldError } from '@playfield/sdk';
import { useMutation } from '@tanstack/react-query';
import type { SubmitEventHandler } from 'react';
import { explain } from '../api/failures';

export interface ApiForm<Values extends Record<string, unknown>> {
  readonly fields: UseFormReturnType<Values>;
  readonly onSubmit: SubmitEventHandler<HTMLFormElement>;
  readonly send: (values: Values) => void;
  readonly sending: boolean;
  /** A failure that is about none of the fields. */
  readonly problem: string | undefined;
}

/** A form whose rules are the server's: what it refuses is shown at the field. */
export function useApiForm<Values extends Record<string, unknown>>(
  initialValues: Values,
  submit: (values: Values) => Promise<unknown>,
): ApiForm<Values> {
  const fields = useForm<Values>({ initialValues });
  const refusedFields = (error: unknown): [string, string][] =>
    Object.entries(error instanceof PlayfieldError ? error.fields : {})
      .filter(([field]) => field in initialValues)
      .map(([field, message]) => [field, message.charAt(0).toUpperCase() + message.slice(1)]);

  const { mutate, isPending, error } = useMutation({
    mutationFn: submit,
    // The values can hold a password.
    gcTime: 0,
    onError: (failure) => {
      const refused = refusedFields(failure);
      fields.setErrors(Object.fromEntries(refused));
      if (refused[0]) fields.getInputNode(refused[0][0])?.focus();
    },
  });
  return {
    fields,
    onSubmit: fields.onSubmit((values) => mutate(values)),
    send: mutate,
    sending: isPending,
    problem: error && refusedFields(error).length === 0 ? explain(error) : undefined,
  };
}
