import { DataTable } from "@shopify/polaris";
import { State } from "../state.tsx";

const plain = (cell) => (cell?.constructor === Object && !cell.$$typeof ? cell.content : cell);
const amount = (cell) => Number(String(cell).replace(/[$,]/g, ""));

export function data_table({ headings, rows, pagination, ...props }) {
  const sorted = (current, column, direction) =>
    current.toSorted((a, b) => (amount(a[column]) - amount(b[column])) * (direction === "ascending" ? 1 : -1));
  return (
    <State initial={rows.map((row) => (row.cells ?? row).map(plain))}>
      {(current, setRows) => (
        <DataTable
          {...props}
          headings={headings.map(plain)}
          rows={current}
          pagination={pagination && { ...pagination, nextURL: pagination.nextUrl, previousURL: pagination.previousUrl }}
          onSort={(column, direction) => setRows(sorted(current, column, direction))}
        />
      )}
    </State>
  );
}

/** React has no row of its own. The story keeps this one in a template, where neither side draws it. */
export const data_table_row = () => <tr />;
