import { DropZone, Labelled } from "@shopify/polaris";

/** React's DropZone has no help text, error message or asterisk, so a Labelled around it adds them. */
export function drop_zone({ children, actionTitle, actionHint, helpText, required, ...props }) {
  const content = children ?? <DropZone.FileUpload actionTitle={actionTitle} actionHint={actionHint} />;
  if (!helpText && !required) return <DropZone {...props}>{content}</DropZone>;
  return (
    <Labelled id="files" label={props.label} helpText={helpText} error={props.error} requiredIndicator={required}>
      <DropZone {...props} label={undefined}>
        {content}
      </DropZone>
    </Labelled>
  );
}
