import { component, element, type Story } from "../support/index.ts";

export default {
  title: "React/Component",
  ...component("react_component", {
    notes: `Name your components once, with \`registerReact(application, { components })\` from \`stimulus-polaris/react\`.
The guide "React islands" covers providers, events and subclasses.`,
    actions: {
      "polaris-react#mount": "Mounts the component again.",
      "polaris-react#unmount": "Unmounts it and puts the placeholder back.",
    },
    events: {
      "polaris-react:mounted": "The component is on the page. `detail.component` is its name.",
      "polaris-react:unmounted": "The component has gone.",
      "polaris-react:error": "It could not be shown. `detail.error` says why.",
      "polaris-react:VERB": 'The component called its `dispatch("VERB", detail)` prop.',
    },
  }),
};

export const Default: Story<"react_component"> = {
  use: "Use it for one widget that is worth writing in React. The content shows until it has mounted.",
  args: { component: "Counter", props: { label: "Parcels", start: 2 }, content: "Parcels: 2" },
  parameters: { steps: [{ click: "button" }] },
};

export const Prerendered: Story<"react_component"> = {
  args: {
    component: "Counter",
    props: { label: "Parcels" },
    as: "span",
    hydrate: true,
    id_prefix: "parcels",
    logs: [{ level: "info", message: "Counter was rendered on the server." }],
    content: element("button", { type: "button", id: ":parcelsR0:" }, "Parcels: 0"),
  },
  parameters: { steps: [{ click: "button" }] },
};
