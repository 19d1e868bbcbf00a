import { cable } from "@hotwired/turbo-rails";
import { authenticateCable } from "stimulus-polaris";
import "controllers";

cable.getConsumer().then(authenticateCable);
