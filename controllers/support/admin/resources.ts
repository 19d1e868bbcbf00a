import { adminApi, type PickerOptions } from "./app-bridge.ts";

export interface PickedResource {
  id: string;
  title: string;
  image?: string;
  /** All that the admin says of it. */
  resource: object;
}

/** Shows the admin's resource picker with these ids ticked. It gives nothing if the merchant cancels. */
export async function pickResources(options: PickerOptions, ids: string[]): Promise<PickedResource[] | undefined> {
  const resources = await adminApi("resourcePicker")!({
    ...options,
    action: "select",
    selectionIds: ids.map((id) => ({ id })),
    // A product's field submits no variants, so the merchant must not be led to choose some.
    filter: { ...options.filter, ...(options.type === "product" && { variants: false }) },
  });
  return resources?.map((resource) => ({
    id: resource.id,
    title: resource.displayName ?? resource.title,
    image: (resource.image ?? resource.images?.[0])?.originalSrc,
    resource,
  }));
}
