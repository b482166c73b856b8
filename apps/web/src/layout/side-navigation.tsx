import { Container } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { NavLink, useLocation } from 'react-router';
import classes from './side-navigation.module.css';

export type Destination = readonly [to: string, label: string, icon: Icon];

interface Props {
  readonly label: string;
  readonly head?: ReactNode;
  /** By the group's heading. */
  readonly groups: Readonly<Record<string, readonly Destination[]>>;
  readonly children: ReactNode;
}

/** A section's pages: listed beside the open one, or on a phone in a strip above it. */
export function SideNavigation({ label, head, groups, children }: Props): ReactNode {
  const strip = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  useEffect(() => {
    const open = strip.current?.querySelector<HTMLElement>('[aria-current]');
    if (open) strip.current?.scrollTo({ left: open.offsetLeft - 96 });
  }, [pathname]);

  const paths = Object.values(groups).flatMap((links) => links.map(([to]) => to));
  const isParent = (to: string): boolean => paths.some((path) => path.startsWith(`${to}/`));
  return (
    <Container className={classes.section}>
      <div>
        {head}
        <nav ref={strip} className={classes.links} aria-label={label}>
          {Object.entries(groups).flatMap(([heading, links]) => [
            links.length > 0 && <p key={heading}>{heading}</p>,
            ...links.map(([to, name, Icon]) => (
              <NavLink key={to} to={to} end={isParent(to)}>
                <Icon size={19} stroke={1.75} />
                {name}
              </NavLink>
            )),
          ])}
        </nav>
      </div>
      <div>{children}</div>
    </Container>
  );
}
