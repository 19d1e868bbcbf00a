import { AppProvider, Autocomplete } from "@shopify/polaris";
import en from "@shopify/polaris/locales/en.json";
import { useMemo, useState } from "react";
import { createRoot } from "react-dom/client";
import { products } from "../products.ts";

const main = document.querySelector("main");
const all = products(Number(main.dataset.count));

function Field() {
  const [query, setQuery] = useState("");
  const [selected, setSelected] = useState([]);
  const options = useMemo(() => all.filter(({ label }) => label.toLowerCase().includes(query.trim())), [query]);
  const textField = <Autocomplete.TextField label="Product" autoComplete="off" value={query} onChange={setQuery} />;
  return <Autocomplete options={options} selected={selected} onSelect={setSelected} textField={textField} />;
}

createRoot(main).render(
  <AppProvider i18n={en}>
    <Field />
  </AppProvider>,
);
