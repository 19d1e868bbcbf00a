// JSX needs a bundler, so the islands are built apart from the import map, and share its Stimulus.
import { application } from "controllers/application";
import { registerReact } from "stimulus-polaris/react";
import ReactDropzoneController from "stimulus-polaris/react/dropzone";
import ReactSelectController from "stimulus-polaris/react/select";
import { components } from "./components.js";

registerReact(application, { components });
application.register("polaris-react-dropzone", ReactDropzoneController);
application.register("react-select", ReactSelectController);
