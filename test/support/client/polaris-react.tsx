import { AppProvider } from "@shopify/polaris";
import en from "@shopify/polaris/locales/en.json";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { toReact } from "../../parity/react/convert.tsx";

let root;

window.drawReact = (tree, theme) => {
  root?.unmount();
  root = createRoot(document.querySelector("main"));
  flushSync(() =>
    root.render(
      tree && (
        <AppProvider i18n={en} theme={theme}>
          {toReact(tree)}
        </AppProvider>
      ),
    ),
  );
};
