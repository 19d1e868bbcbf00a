import { Filters, IndexFilters, LegacyFilters } from "@shopify/polaris";
import { State } from "../state.tsx";
import { toTabs } from "./tabs.tsx";

const noop = () => {};
const callbacks = { filters: [], onQueryChange: noop, onQueryClear: noop, onClearAll: noop };

export const filters = (props) => <Filters {...callbacks} {...props} />;

export const legacy_filters = (props) => <LegacyFilters {...callbacks} {...props} />;

export const index_filters = ({ tabs = [], selected = 0, mode = "DEFAULT", ...props }) => (
  <State initial={mode}>
    {(current, setMode) => (
      <IndexFilters
        {...callbacks}
        {...props}
        tabs={toTabs(tabs)}
        selected={selected}
        mode={current}
        setMode={setMode}
      />
    )}
  </State>
);
