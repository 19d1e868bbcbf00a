import type { Application } from "@hotwired/stimulus";
import { registerReact } from "stimulus-polaris/react";
import ReactDropzoneController from "stimulus-polaris/react/dropzone";
import ReactSelectController from "stimulus-polaris/react/select";

/** Sets up the islands that the stories show. React loads only on a page that holds one. */
export function registerIslands(application: Application): void {
  registerReact(application, { components: { Counter: () => import("./counter.tsx") } });
  application.register("polaris-react-dropzone", ReactDropzoneController);
  application.register("react-select", ReactSelectController);
}
