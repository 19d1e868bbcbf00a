/** Matches below Polaris' `md` breakpoint, where the navigation is a drawer. */
export function smallScreen(): MediaQueryList {
  return matchMedia("(max-width: 47.9975em)");
}
