import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Bind } from '../forms/form';

export function teamFields(bind: Bind): ReactNode {
  return (
    <>
      <TextInput label="Name" data-autofocus {...bind('name')} />
      <TextInput label="Tag" description="A few letters that no other team has" {...bind('tag')} />
      <Textarea label="Description" rows={3} {...bind('description')} />
    </>
  );
}
