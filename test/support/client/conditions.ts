import * as changes from "../../conditions/page/changes.ts";
import * as checks from "../../conditions/page/checks.ts";

window.conditions = {
  ...changes,
  ...checks,

  /** Measures the plain page, changes it, and runs a check that compares the two. */
  async compare([plain, changed, check, argument]) {
    await changes.set(plain);
    checks.remember();
    await changes.set(changed);
    return checks[check](argument);
  },
};
