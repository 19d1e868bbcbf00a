const NEEDS_SCRIPT = "[class*=Polaris-]:is([type=button], [role=option]):not([popovertarget], [commandfor], [onclick])";
const WIRING = /^(data-(action|polaris-|listbox-)|aria-controls)/;

/** Repeats the last click that the page noted while it waited for its script, if only a controller could answer it. */
export function repeatEarlyClick(): void {
  const { polarisClicked } = globalThis as { polarisClicked?: Partial<Element> };
  const control = polarisClicked?.closest?.<HTMLElement>(NEEDS_SCRIPT);
  // By the next task, Stimulus has connected the controllers.
  if (control?.getAttributeNames().some((name) => WIRING.test(name))) setTimeout(() => control.click());
}
