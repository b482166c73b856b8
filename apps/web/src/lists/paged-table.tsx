import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { type ListProps, PagedList } from './paged-list';
import classes from './paged-table.module.css';

interface Props<Item> extends ListProps<Item> {
  /** By heading. */
  readonly columns: Readonly<Record<string, (item: Item) => ReactNode>>;
  readonly actions?: (item: Item) => ReactNode;
}

/** A table where there is room for one. On a phone, each row becomes a labelled block. */
export function PagedTable<Item extends { id: string | number }>(props: Props<Item>): ReactNode {
  const { columns, actions, ...list } = props;
  const cells = Object.entries(columns);
  return (
    <PagedList {...list} empty={<Paper>{list.empty}</Paper>}>
      {(items) => (
        <Paper>
          <table className={classes.table}>
            <thead>
              <tr>
                {cells.map(([heading]) => (
                  <th key={heading}>{heading}</th>
                ))}
                {actions && <td />}
              </tr>
            </thead>
            <tbody>
              {items.map((item) => (
                <tr key={item.id}>
                  {cells.map(([heading, cell]) => (
                    <td key={heading} data-label={heading}>
                      <div>{cell(item)}</div>
                    </td>
                  ))}
                  {actions && <td className={classes.actions}>{actions(item)}</td>}
                </tr>
              ))}
            </tbody>
          </table>
        </Paper>
      )}
    </PagedList>
  );
}
