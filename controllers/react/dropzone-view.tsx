import { AppProvider, Box, DropZone, InlineError, InlineStack, Tag, type DropZoneProps } from "@shopify/polaris";
import en from "@shopify/polaris/locales/en.json" with { type: "json" };
import { useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { refusalLines } from "../support/files/file-names.ts";

export interface DropzoneProps extends DropZoneProps {
  name?: string;
  form?: string;
  required?: boolean;
  actionTitle?: string;
  actionHint?: string;
  /** The label of a file's remove button, with `{children}` for its name. */
  removeLabel?: string;
  files: File[];
  rejected: File[];
  /** Whether the markup lacks a named input of its own. */
  needsInput: boolean;
  onRemove: (file: File) => void;
}

/** An AppProvider takes over the page's theme and colours, and listens to the window for good. This one only provides. */
class IslandProvider extends AppProvider {
  override componentDidMount(): void {}
  override componentDidUpdate(): void {}
}

export default function Dropzone(props: DropzoneProps): ReactNode {
  const { name, form, required, actionTitle, actionHint, files, rejected, needsInput, onRemove, ...zone } = props;
  const { removeLabel = en.Polaris.Tag.ariaLabel, type = "file", allowMultiple = true, disabled } = zone;
  const kind = ({ file: "File", image: "Image", video: "Video" } as const)[type];
  const refusal = zone.errorOverlayText ?? en.Polaris.DropZone[`errorOverlayText${kind}`];
  const id = useId();
  const root = useRef<HTMLDivElement>(null);

  // Every AppProvider gives its portal container the same id.
  useLayoutEffect(() => root.current?.querySelector("#PolarisPortalsContainer")?.removeAttribute("id"), []);

  return (
    <div ref={root}>
      <IslandProvider i18n={[{ Polaris: { Tag: { ariaLabel: removeLabel } } }, en]}>
        <DropZone {...zone}>
          {zone.children ?? <DropZone.FileUpload actionTitle={actionTitle} actionHint={actionHint} />}
        </DropZone>
        {name && needsInput && <input type="file" multiple={allowMultiple} {...{ name, form, required, disabled }} />}
        <div role="alert">
          {refusalLines(rejected.map((file) => ({ file, message: refusal }))).map((line, index) => (
            <Box key={index} paddingBlockStart="100">
              <InlineError fieldID={`${id}${index}`} message={line} />
            </Box>
          ))}
        </div>
        <div aria-live="polite">
          {files.length > 0 && (
            <Box paddingBlockStart="200">
              <InlineStack gap="200">
                {files.map((file, index) => (
                  <Tag key={`${index} ${file.name}`} disabled={disabled} onRemove={() => onRemove(file)}>
                    {file.name}
                  </Tag>
                ))}
              </InlineStack>
            </Box>
          )}
        </div>
      </IslandProvider>
    </div>
  );
}
