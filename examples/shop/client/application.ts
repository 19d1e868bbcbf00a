import { Application } from "@hotwired/stimulus";
import "@hotwired/turbo";
import { registerControllers } from "stimulus-polaris";
import ReactSelectController from "stimulus-polaris/react/select";
import CartController from "./cart/cart_controller.ts";
import { followCartCount } from "./cart/count.ts";
import ReactCartController from "./cart/react_cart_controller.ts";
import { sprinkleCart } from "./cart/sprinkle.ts";
import VueCartController from "./cart/vue_cart_controller.ts";
import LookController from "./look_controller.ts";

const application = Application.start();
registerControllers(application);
application.register("react-select", ReactSelectController);
application.register("look", LookController);
application.register("cart", CartController);
application.register("react-cart", ReactCartController);
application.register("vue-cart", VueCartController);

sprinkleCart();
followCartCount();
