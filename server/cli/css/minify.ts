import { Features, transform, type TransformOptions } from "lightningcss";

/** The oldest browsers of docs/browsers.md, so that the minifier keeps the prefixes and syntax that they need. */
const TARGETS = { chrome: 120 << 16, firefox: 129 << 16, safari: (17 << 16) | (5 << 8) };

/** Syntax that libsass cannot read. */
const PORTABLE = Features.MediaQueries | Features.Nesting | Features.SpaceSeparatedColorNotation;

export function minify(css: string, options: Partial<TransformOptions<never>> = {}): string {
  return String(
    transform({
      filename: "styles.css",
      code: Buffer.from(css),
      minify: true,
      targets: TARGETS,
      include: PORTABLE,
      ...options,
    }).code,
  );
}
