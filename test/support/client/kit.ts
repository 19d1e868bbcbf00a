import { Application } from "@hotwired/stimulus";
import * as Stimulus from "@hotwired/stimulus";
import * as kit from "stimulus-polaris";

const application = Application.start();
kit.registerControllers(application);
Object.assign(window, { application, kit, Stimulus });
