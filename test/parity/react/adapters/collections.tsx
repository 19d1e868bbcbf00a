import { Pagination } from "@shopify/polaris";

const paginationProps = ({ nextUrl, previousUrl, ...props }) => ({
  ...props,
  nextURL: nextUrl,
  previousURL: previousUrl,
});

export const pagination = (props) => <Pagination {...paginationProps(props)} />;
