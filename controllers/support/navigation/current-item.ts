import { all, setAttribute } from "../core/dom.ts";

/** A path without query or fragment, ending in a slash so that `/orders` is no prefix of `/orders-archive`. */
const bare = (path: string): string => `${path.split(/[?#]/)[0]}/`.replaceAll("//", "/");

/** The rule of the `navigation_match` partial, for links whose partial was not told the location. */
function matches(link: HTMLElement, location: string): boolean {
  const { match, matchPaths, excludePaths } = link.dataset;
  const url = link.getAttribute("href") ?? undefined;
  const here = bare(location);
  const within = (paths?: string): boolean => paths?.split(" ").some((path) => here.startsWith(bare(path))) ?? false;

  if (match === "true" || match === "false") return match === "true";
  return !within(excludePaths) && (within(matchPaths) || (match && url ? here === bare(url) : within(url)));
}

function mark(link: HTMLElement, current: boolean, states: Record<string, boolean>): void {
  setAttribute(link, "aria-current", current ? "page" : null);
  link
    .closest(".Polaris-Navigation__ItemInnerWrapper")!
    .classList.toggle("Polaris-Navigation__ItemInnerWrapper--selected", current);
  for (const [name, on] of Object.entries({ "__Item--selected": current, ...states }))
    link.classList.toggle(`Polaris-Navigation${name}`, on);
}

/** The longest path ranks first, then a query that the location has, then no query. */
function rank(link: HTMLElement, location: string): number {
  const [path, ...query] = (link.getAttribute("href") ?? "").split("#")[0]!.split(/[?&]/);
  const given = location.split(/[?&#]/);
  return query.reduce((sum, piece) => sum + (given.includes(piece) ? 1 : -100), path!.length * 10_000);
}

/** Marks an item, or the matching sub-item that ranks first, as the current page. */
export function markCurrentItem(link: HTMLElement, location: string): void {
  const children = all<HTMLAnchorElement>(link.closest("li")!, ":scope li [data-match]");
  const [child] = children
    .filter((each) => matches(each, location))
    .sort((a, b) => rank(b, location) - rank(a, location));
  const own = matches(link, location);
  const position = children.indexOf(child!);

  mark(link, own && !child, { "__Item--selected": own || !!child, "--itemChildActive": !!child });
  children.forEach((each, index) =>
    mark(each, each === child, { "__Item--line": index < position, "--itemLinePointer": each === child }),
  );
}

/** The link whose path is the longest start of this one. */
export function nearestLink(links: HTMLAnchorElement[], path: string): HTMLAnchorElement | undefined {
  return links
    .filter(({ pathname }) => bare(path).startsWith(bare(pathname)))
    .sort((a, b) => b.pathname.length - a.pathname.length)[0];
}
