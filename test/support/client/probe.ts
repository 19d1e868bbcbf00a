/** Runs before a test page's own scripts, and watches what they start. */
const SHORT_TIMER = 450;
const pending = new Set();
/** The frames that have been asked for, and the answers that are being read. */
const steps = new Set();
const held = new Set();
const { setTimeout, clearTimeout, setInterval, clearInterval, requestAnimationFrame, cancelAnimationFrame } = window;

window.setTimeout = (callback, delay = 0, ...args) => {
  const id = setTimeout(() => (pending.delete(id), callback(...args)), delay);
  if (delay <= SHORT_TIMER) pending.add(id);
  return id;
};
window.clearTimeout = (id) => (pending.delete(id), clearTimeout(id));

// Turbo goes from one step of a visit to the next by way of frames, and of reading the answer again.
window.requestAnimationFrame = (callback) => {
  const id = requestAnimationFrame((time) => (steps.delete(id), callback(time)));
  steps.add(id);
  return id;
};
window.cancelAnimationFrame = (id) => (steps.delete(id), cancelAnimationFrame(id));

const { text } = Response.prototype;
Response.prototype.text = function () {
  steps.add(this);
  return text.call(this).finally(() => steps.delete(this));
};

window.setInterval = (...args) => {
  const id = setInterval(...args);
  held.add({ name: "interval", id });
  return id;
};
window.clearInterval = (id) => (release((entry) => entry.id === id), clearInterval(id));

// Firefox tells a test only that an error was logged, and not its message.
const { error: logError } = console;
console.error = (...parts) => logError(...parts.map((part) => (part instanceof Error ? String(part) : part)));

function release(matches) {
  // An aborted listener's entry would keep its whole page in memory.
  for (const entry of held) if (entry.signal?.aborted || matches(entry)) held.delete(entry);
}

const { addEventListener, removeEventListener } = EventTarget.prototype;
const capturing = (options) => options === true || Boolean(options?.capture);
const isGlobal = (target) =>
  [window, document, document.documentElement, document.body].includes(target) || target instanceof MediaQueryList;
const same = (target, type, listener, options) => (entry) =>
  entry.target === target && entry.type === type && entry.listener === listener && entry.capture === capturing(options);

EventTarget.prototype.addEventListener = function (type, listener, options) {
  const target = this ?? window;
  if (isGlobal(target) && !options?.once) {
    release(same(target, type, listener, options));
    held.add({
      name: `${type} listener`,
      target,
      type,
      listener,
      capture: capturing(options),
      signal: options?.signal,
    });
  }
  addEventListener.call(target, type, listener, options);
};
EventTarget.prototype.removeEventListener = function (type, listener, options) {
  release(same(this ?? window, type, listener, options));
  removeEventListener.call(this ?? window, type, listener, options);
};

for (const Observer of [ResizeObserver, IntersectionObserver, MutationObserver]) {
  const { observe, unobserve, disconnect } = Observer.prototype;
  Object.assign(Observer.prototype, {
    observe(target, options) {
      release((entry) => entry.observer === this && entry.target === target);
      held.add({ name: Observer.name, observer: this, target });
      observe.call(this, target, options);
    },
    unobserve(target) {
      release((entry) => entry.observer === this && entry.target === target);
      unobserve.call(this, target);
    },
    disconnect() {
      release((entry) => entry.observer === this);
      disconnect.call(this);
    },
  });
}

const endOf = (animation) => animation.effect.getComputedTiming().endTime;
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

window.probe = {
  steps,

  /** The global listeners, observers and intervals that are still running. */
  held: () =>
    [...held]
      .filter(({ signal }) => !signal?.aborted)
      .map(({ name }) => name)
      .sort(),

  /** Waits until no short timer, frame, reading of an answer, image, font, island, scroll or animation is under way. */
  async settle() {
    let scrolled;
    const onScroll = () => (scrolled = true);
    addEventListener.call(document, "scroll", onScroll, true);

    for (let quiet = 0, frames = 0; quiet < 2 && frames < 300; frames++) {
      await Promise.all([
        document.fonts.ready,
        ...[...document.images]
          .filter((image) => !image.complete && image.loading !== "lazy")
          .map((image) => image.decode().catch(() => {})),
      ]);
      const running = document
        .getAnimations()
        .filter((animation) => animation.playState === "running" && Number.isFinite(endOf(animation)));
      // Finishing an animation by script can leave the compositor on an old frame, which a screenshot would show.
      if (!window.takesScreenshots) running.forEach((animation) => animation.finish());
      scrolled = false;
      await frame();
      const loading = document.querySelector("[data-polaris-island=loading]");
      quiet = loading || pending.size > 0 || steps.size > 0 || running.length > 0 || scrolled ? 0 : quiet + 1;
    }
    removeEventListener.call(document, "scroll", onScroll, true);
  },
};
