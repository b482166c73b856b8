import { Autocomplete, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Bind } from '../forms/form';
import { parseJson } from '../forms/refusals';

type Filter = Record<string, unknown> | null;

/** The platform's own events, each with what a player does to cause it. */
const DEEDS: Partial<Record<string, string>> = {
  registered: 'makes an account',
  joined: 'joins a server',
  score_submitted: 'gets a score',
  purchased: 'buys something',
};

export function deedOf(event: string): string {
  return (Object.hasOwn(DEEDS, event) && DEEDS[event]) || `reaches “${event}”`;
}

export function EventFields({
  bind,
  type,
  filter,
}: {
  bind: Bind;
  type: string;
  filter: string;
}): ReactNode {
  return (
    <>
      <Autocomplete
        label="Event"
        description="One of the platform's, or one that your back end sends"
        data={Object.keys(DEEDS)}
        filter={({ options }) => options}
        {...bind(type)}
      />
      <TextInput label="Only if" placeholder='{"amount": {"$gte": 10}}' {...bind(filter)} />
    </>
  );
}

export function toFilterText(filter: Filter | undefined): string {
  return filter ? JSON.stringify(filter) : '';
}

export function fromFilterText(field: string, text: string): Filter {
  return text.trim() ? parseJson<Filter>(field, text) : null;
}
