import { Application } from "@hotwired/stimulus";
import { registerControllers } from "stimulus-polaris";

registerControllers(Application.start());
