import { manifest } from "../manifest.ts";

export function list(): void {
  const partials = Object.entries(manifest.partials).filter(([, { internal }]) => !internal);
  const width = Math.max(...partials.map(([name]) => name.length));
  let heading = "";

  for (const [name, { category, description }] of partials) {
    if (category !== heading) console.log(`${heading && "\n"}${(heading = category)}`);
    console.log(`  ${name.padEnd(width)}  ${description.replace(/(?<=\.) .*/, "")}`);
  }
}
