/** The components of the test app, for the browser and for the prerenderer. */
import { Component, createContext, lazy, memo, useContext, useEffect, useId, useState, version } from "react";

const Shop = createContext("no provider");
const note = (entry) => globalThis.log?.push(entry);

export function Counter({ label = "Count", dispatch, onAdd }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    note("mount");
    return () => void note("unmount");
  }, []);
  const add = () => {
    setCount(count + 1);
    dispatch?.("counted", { count: count + 1 });
    onAdd?.(count + 1);
  };
  return (
    <button type="button" id={useId()} onClick={add}>
      {label}: {count}
    </button>
  );
}

function Width() {
  const [wide, setWide] = useState(innerWidth >= 800);
  useEffect(() => {
    const query = matchMedia("(min-width: 800px)");
    const listener = ({ matches }) => (note("resize"), setWide(matches));
    query.addEventListener("change", listener);
    return () => query.removeEventListener("change", listener);
  }, []);
  return <p>{wide ? "wide" : "narrow"}</p>;
}

function Fragile({ breaks }) {
  if (breaks) throw new Error("out of stock");
  return <p>whole</p>;
}

class Legacy extends Component {
  render() {
    return <p>legacy {this.props.label}</p>;
  }
}

export const components = {
  Counter,
  Width,
  Fragile,
  Version: () => <p>{version.split(".")[0]}</p>,
  ShopName: () => <p>{useContext(Shop)}</p>,
  Admin: { Legacy, Memo: memo(Counter) },
  "admin/counter.v2": { default: Counter },
  Lazy: async () => (await globalThis.gate, { default: Counter }),
  Named: async () => ({ Named: Counter }),
  Module: async () => ({ Admin: { Legacy } }),
  ReactLazy: lazy(async () => ({ default: Counter })),
  Missing: () => Promise.reject(new Error("the network is down")),
};

export const wrapper = ({ children }) => <Shop.Provider value="Acme">{children}</Shop.Provider>;

export function Echo({ label, onRender }) {
  useEffect(() => void onRender(label));
  return label;
}
