import { DropZone, Select } from "@shopify/polaris";
import * as samples from "../../../../stories/react/counter.tsx";

export const react_component = ({ component, props, as: Tag = "div" }) => {
  const Component = samples[component];
  return (
    <Tag>
      <Component {...props} dispatch={() => {}} />
    </Tag>
  );
};

export const react_dropzone = ({ actionTitle, actionHint, ...props }) => (
  <DropZone {...props}>
    <DropZone.FileUpload actionTitle={actionTitle} actionHint={actionHint} />
  </DropZone>
);

// Polaris has no react-select. Closed, and with one choice, it should look like Polaris' own Select.
export const react_select = ({ selected, ...props }) => (
  <Select {...props} value={[selected].flat()[0]} onChange={() => {}} />
);
