import { createRenderer } from "stimulus-polaris/prerender";
import { components } from "./components.js";

export default createRenderer({ components });
