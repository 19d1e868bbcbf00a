import { Application } from "@hotwired/stimulus";
import * as Stimulus from "@hotwired/stimulus";
import * as kit from "stimulus-polaris";
import { registerIslands } from "../../../stories/react/islands.ts";

const application = Application.start();
kit.registerControllers(application);
registerIslands(application);
Object.assign(window, { application, kit, Stimulus });
