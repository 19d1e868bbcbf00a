import { Icon } from "@shopify/polaris";
import { cloneElement, isValidElement } from "react";

export const icon = ({ source, ...props }) => (
  <Icon {...props} source={isValidElement(source) ? (svg) => cloneElement(source, svg) : source} />
);
