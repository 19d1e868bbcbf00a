import type { PartialName, PartialOptions } from "stimulus-polaris/partials";
import { argTypesOf, type ArgTypes } from "./controls.ts";
import { toMarkup, type Tree } from "./tree.ts";

export { each, when, withLoops } from "./records.ts";
export { element, part, scaffold, type Tree } from "./tree.ts";

/** One thing a person does. Selectors are Playwright's, and must find the same control in Polaris React. */
export type Step =
  | { click: string }
  | { hover: string }
  | { focus: string }
  | { fill: string; with: string }
  | { press: string }
  /** Scrolls an element, or the page when the selector is `html`. */
  | { scroll: string; left?: number; top?: number };

export interface StoryParameters {
  /** Puts the partial in its surroundings. A snippet keeps them, except for a `div` or a `scaffold`. */
  within?: (partial: Tree) => Tree;
  /** Leads to the open or used state, which parity, axe and the lifecycle suite then check as well. */
  steps?: Step[];
  /** Sends this story through the lifecycle suite. Without it, a component's first story with steps goes. */
  lifecycle?: boolean;
  /** Shows the story in a frame of this height on the docs page, for components that cover the page. */
  frameHeight?: number;
  /** The options with their loops. `withLoops` sets it. */
  written?: object;
  /** The example with Rails' form builder, shown as its ERB. `test/rails` compares the two. */
  rails?: string;
}

/** What only the tests see of a story. */
export interface Tested<Options> extends Pick<StoryParameters, "within"> {
  /** More options. */
  args?: Partial<Options>;
  /** Other options altogether, which cover the shown ones. */
  instead?: Options;
}

export interface Story<Name extends PartialName> {
  /** Its heading, in a user's words. Without one, Storybook spells out the export's name. */
  name?: string;
  /** A sentence on when to use it, in Markdown. A story without one is tested, and is not shown. */
  use?: string;
  args: PartialOptions<Name, Tree>;
  tested?: Tested<PartialOptions<Name, Tree>>;
  parameters?: StoryParameters;
}

/** What a component's page says beyond its header. Text is Markdown. */
export interface ComponentDocs extends Pick<StoryParameters, "within" | "frameHeight"> {
  notes?: string;
  /** Options that the examples need on the page and an app does not, so that snippets leave them out. */
  unwritten?: string[];
  /** Its picture in the overview, where the first example shows too little. */
  picture?: Tree;
  /** Other partials that the page documents, such as `popover_pane`. */
  parts?: PartialName[];
  /** Controller methods for `data-action`, such as `polaris-popover#close`. */
  actions?: Record<string, string>;
  events?: Record<string, string>;
  /** Each key needs a browser test, made with `keyTests`. */
  keys?: Record<string, string>;
  /** How it differs from Polaris React. */
  differences?: string[];
}

export interface ComponentParameters extends ComponentDocs, StoryParameters {
  partial: PartialName;
  /** A whole page to copy, which has no reference of its own. */
  isPattern?: boolean;
}

export interface Component {
  argTypes: ArgTypes;
  parameters: ComponentParameters;
  render: (args: object, context: { parameters: unknown; globals: { locale?: string } }) => string;
}

/** The default export of a story file, apart from its `title`. */
export function component(partial: PartialName, docs: ComponentDocs = {}): Component {
  return {
    argTypes: argTypesOf(partial),
    parameters: { partial, ...docs },
    render: (args, { parameters, globals }) =>
      String(toMarkup(treeOf(args, parameters as ComponentParameters), globals.locale)),
  };
}

/** The default export of a file of whole pages. */
export function pattern(notes: string): Component {
  const page = component("page", { notes });
  return { ...page, argTypes: {}, parameters: { ...page.parameters, isPattern: true } };
}

export function treeOf(args: object, { partial, within }: ComponentParameters): Tree {
  const tree: Tree = { $part: partial, options: { ...args } };
  return within ? within(tree) : tree;
}
