import { Badge, Skeleton, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type ListProps, PagedList } from '../lists/paged-list';
import classes from './cards.module.css';

interface GridProps<Item> extends ListProps<Item> {
  /** For square pictures, of which more fit in a row. */
  readonly dense?: boolean;
  readonly children: (item: Item) => ReactNode;
}

export function CardGrid<Item>({ dense, children: card, ...list }: GridProps<Item>): ReactNode {
  const placeholder = (
    <div className={classes.grid} data-dense={dense} aria-busy>
      {Array.from({ length: 8 }, (_, index) => (
        <div key={index}>
          <Skeleton radius="lg" style={{ aspectRatio: dense ? '1' : '5 / 3' }} />
          <Skeleton h={18} w="60%" mt="md" />
          <Skeleton h={12} w="90%" mt="sm" />
        </div>
      ))}
    </div>
  );
  return (
    <PagedList {...list} placeholder={placeholder}>
      {(items) => (
        <div className={classes.grid} data-dense={dense}>
          {items.map(card)}
        </div>
      )}
    </PagedList>
  );
}

interface CardProps {
  readonly to: string;
  readonly title: string;
  readonly art: ReactNode;
  readonly badge?: string | false;
  /** A control in the corner of the picture. */
  readonly menu?: ReactNode;
  readonly children: ReactNode;
}

export function Card({ to, title, art, badge, menu, children }: CardProps): ReactNode {
  return (
    <article className={classes.card}>
      <div className={classes.art}>
        {art}
        {badge && (
          <Badge className={classes.badge} size="sm" variant="white" color="dark" tt="none">
            {badge}
          </Badge>
        )}
      </div>
      <Title order={3} size="h4" fw={600} mt="sm" lineClamp={1}>
        <Link to={to}>{title}</Link>
      </Title>
      <Text component="div" size="sm" c="dimmed">
        {children}
      </Text>
      {menu && <div className={classes.menu}>{menu}</div>}
    </article>
  );
}
