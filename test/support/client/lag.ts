/** With `LAG=1`, a test page is as late as on a busy machine: its frames, the bodies of its answers and its animations. */
import { seeded } from "../seeded.ts";

const { next } = seeded(location.pathname);
const { requestAnimationFrame } = window;
const cancelled = new Set();
let frames = 0;

window.requestAnimationFrame = (callback) => {
  const id = ++frames;
  setTimeout(() => requestAnimationFrame((time) => cancelled.delete(id) || callback(time)), 70 * next());
  return id;
};
window.cancelAnimationFrame = (id) => void cancelled.add(id);

const { text } = Response.prototype;
Response.prototype.text = function () {
  return text.call(this).finally(() => new Promise((resolve) => setTimeout(resolve, 60 * next())));
};

for (const name of ["transitionrun", "animationstart"])
  addEventListener(name, () => document.getAnimations().forEach((one) => (one.playbackRate = 0.15)), true);
