import { Group, Paper, Text, ThemeIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { Children, type ReactNode } from 'react';
import { type ListProps, PagedList } from './paged-list';
import classes from './rows.module.css';

export function Rows({ children }: { children: ReactNode }): ReactNode {
  return (
    <Paper component="ul" className={classes.rows}>
      {children}
    </Paper>
  );
}

export function PagedRows<Item>({
  children: row,
  ...list
}: ListProps<Item> & { children: (item: Item) => ReactNode }): ReactNode {
  return (
    <PagedList {...list} empty={list.empty && <Paper>{list.empty}</Paper>}>
      {(items) => <Rows>{items.map(row)}</Rows>}
    </PagedList>
  );
}

interface RowProps {
  readonly icon?: Icon;
  /** In place of an icon. */
  readonly picture?: ReactNode;
  readonly title: ReactNode;
  readonly tags?: ReactNode;
  readonly detail?: ReactNode;
  /** Spans the row, beneath the rest. */
  readonly below?: ReactNode;
  /** What can be done with it. */
  readonly children?: ReactNode;
}

export function Row(props: RowProps): ReactNode {
  const { icon: Icon, picture, title, tags, detail, below, children } = props;
  return (
    <li className={classes.row}>
      {Icon && (
        <ThemeIcon variant="light" size={40} radius={12}>
          <Icon size={21} stroke={1.75} />
        </ThemeIcon>
      )}
      {picture}
      <div className={classes.words}>
        <Group gap="2px 8px">
          <Text component="div" fw={600} miw={0}>
            {title}
          </Text>
          {tags}
        </Group>
        <Text component="div" size="sm" c="dimmed">
          {detail}
        </Text>
      </div>
      {Children.toArray(children).length > 0 && (
        <Group gap="xs" ml="auto" justify="end">
          {children}
        </Group>
      )}
      {below && <div className={classes.below}>{below}</div>}
    </li>
  );
}
