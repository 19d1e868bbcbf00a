import { Default } from "../../../stories/images/icon_gallery.stories.ts";

document.querySelector("main").append(Default.render());
