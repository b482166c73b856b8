import { useForm, type UseFormReturnType } from '@mantine/form';
import { PlayfieldError } from '@playfield/sdk';
import { useMutation } from '@tanstack/react-query';
import { type SubmitEventHandler, useId, useState } from 'react';
import { explain } from '../api/failures';
import { inWords } from '../layout/wording';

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
  submit: (values: Values, fields: UseFormReturnType<Values>) => Promise<unknown>,
): ApiForm<Values> {
  const name = useId().replace(/[^a-z0-9]/gi, '');
  const fields = useForm<Values>({ name, initialValues });
  const [problem, setProblem] = useState<string>();

  /** The input of `tags.2`, or failing that of `tags`. */
  function inputOf(field: string): string | undefined {
    const steps = field.split('.');
    const paths = steps.map((_, cut) => steps.slice(0, steps.length - cut).join('.'));
    return paths.find((path) => fields.getInputNode(path));
  }

  const { mutate, isPending } = useMutation({
    mutationFn: (values: Values) => submit(values, fields),
    // The values can hold a password.
    gcTime: 0,
    onMutate: () => setProblem(undefined),
    onError: (failure) => {
      const issues = Object.entries(failure instanceof PlayfieldError ? failure.fields : {});
      const placed = issues.flatMap(([field, message]) => {
        const input = inputOf(field);
        const sentence = message.replace(field, field.split('.').findLast(isName) ?? field);
        return input ? [[input, sentence.replace(/^\w+/, inWords)] as const] : [];
      });
      fields.setErrors(Object.fromEntries(placed));
      if (placed[0]) fields.getInputNode(placed[0][0])?.focus();
      if (placed.length === 0 || placed.length < issues.length) setProblem(explain(failure));
    },
  });
  return {
    fields,
    onSubmit: fields.onSubmit((values) => mutate(values)),
    send: mutate,
    sending: isPending,
    problem,
  };
}

function isName(step: string): boolean {
  return !/^\d+$/.test(step);
}
