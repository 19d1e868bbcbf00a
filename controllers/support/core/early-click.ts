/** What does nothing without a controller. The page holds back a button that would send without its question. */
const NEEDS_SCRIPT = `[class*=Polaris-]:is([type=button], [role=option], [type=submit][data-polaris-confirm]),
  [data-polaris-selects=page], [data-polaris-selects=group]`;
const WIRING = /^(data-(action|polaris-|listbox-)|aria-controls)/;
/** In milliseconds. After this a person no longer expects an answer. */
const PATIENCE = 5000;

let repeated = false;

/** Repeats the click that the page noted while it waited for its script, if only the kit could have answered it. */
export function repeatEarlyClick(): void {
  const page = globalThis as { polarisEarlyClick?: Event };
  const click = page.polarisEarlyClick;
  delete page.polarisEarlyClick;
  const isDue = !repeated && click && performance.now() - click.timeStamp < PATIENCE;
  repeated = true;

  const control = isDue && (click.target as Element).closest<HTMLElement>(NEEDS_SCRIPT);
  if (!control || control.matches("[popovertarget], [commandfor], [onclick]")) return;
  const isApps = /(^|[\s>])(?!polaris-)[\w-]+#/.test(control.dataset.action ?? "");
  // By the next task, Stimulus has connected the controllers.
  if (!isApps && control.getAttributeNames().some((name) => WIRING.test(name))) setTimeout(() => control.click());
}
