import { SegmentedControl, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLocation, useSearchParams } from 'react-router';
import { router } from '../router';

const TYPING_PAUSE_MS = 250;

/** A filter that lives in the address, so that a reload or a shared link keeps it. */
export function useFilter(name: string): [string | undefined, (value: string | null) => void] {
  const [params, setParams] = useSearchParams();
  function set(value: string | null): void {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true, preventScrollReset: true });
  }
  return [params.get(name) || undefined, set];
}

/** One of `labels`' keys; the first, unless the address names another. */
export function useChoice<Value extends string>(
  name: string,
  labels: Readonly<Record<Value, string>>,
): [Value, (value: string | null) => void] {
  const [given, set] = useFilter(name);
  const values = Object.keys(labels) as Value[];
  return [values.find((value) => value === given) ?? (values[0] as Value), set];
}

export function optionsOf(
  labels: Readonly<Record<string, string>>,
): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function SearchFilter({ label, name = 'q' }: { label: string; name?: string }): ReactNode {
  const [text, setText] = useFilter(name);
  const { pathname } = useLocation();
  const search = useDebouncedCallback((value: string) => {
    // A search would call off a link that was pressed meanwhile. Hooks hear of that a render late.
    const { navigation, location } = router.state;
    if ((navigation.location ?? location).pathname === pathname) setText(value);
  }, TYPING_PAUSE_MS);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={17} />}
      flex="1 1 200px"
      maxLength={200}
      defaultValue={text}
      onChange={({ currentTarget }) => search(currentTarget.value.trim())}
    />
  );
}

interface ChoiceProps {
  readonly name: string;
  readonly labels: Readonly<Record<string, string>>;
}

export function ChoiceFilter({ name, labels }: ChoiceProps): ReactNode {
  const [value, set] = useChoice(name, labels);
  return (
    <SegmentedControl
      radius="xl"
      aria-label="Show"
      data={optionsOf(labels)}
      value={value}
      onChange={set}
    />
  );
}
