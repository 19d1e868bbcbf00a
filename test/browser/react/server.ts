import { createRenderer } from "stimulus-polaris/prerender";
import { components, wrapper } from "./components.tsx";

export default createRenderer({ components, wrapper });
