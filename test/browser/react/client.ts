import { Application } from "@hotwired/stimulus";
import { registerControllers } from "stimulus-polaris";
import { ReactController, registerReact } from "stimulus-polaris/react";
import ReactDropzoneController from "stimulus-polaris/react/dropzone";
import ReactSelectController from "stimulus-polaris/react/select";
import { components, Counter, Echo, wrapper } from "./components.tsx";

window.log = [];
const application = (window.application = Application.start());
registerControllers(application);
registerReact(application, { components, wrapper, adopt: ["react-rails", "data-component"] });
application.register("polaris-react-dropzone", ReactDropzoneController);
application.register("react-select", ReactSelectController);

application.register(
  "echo",
  class extends ReactController {
    static component = Echo;
    static values = { label: String };

    onRender(label) {
      window.log.push(label);
      this.labelValue = label;
    }
  },
);

application.register(
  "tally",
  class extends ReactController {
    static component = Counter;
    static values = { label: String };
    static mountOnConnect = false;

    onAdd(count) {
      this.labelValue = `After ${count}`;
    }
  },
);
