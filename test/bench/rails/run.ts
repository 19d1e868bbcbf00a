/** Renders the orders page in Rails, with the kit's partials and with the polaris_view_components gem. */
import { execFileSync } from "node:child_process";
import { installGems } from "../../../scripts/rails/app.ts";
import { orderAt } from "../../../stories/support/order-data.ts";
import { withApp } from "../../hosts/engines.ts";

const cwd = import.meta.dirname;
const input = JSON.stringify(Array.from({ length: 250 }, (_, index) => orderAt(index)));

installGems(cwd);
withApp("erb", (app) =>
  execFileSync("bundle", ["exec", "ruby", "measure.rb", app], { cwd, input, stdio: ["pipe", "inherit", "inherit"] }),
);
