import type { ShellSettings } from "./protocol.ts";

/** The admin's page. Its script draws everything. */
export function adminPage({ app, apiKey, shop, name, resources }: ShellSettings): string {
  const settings = JSON.stringify({ app, apiKey, shop, name, resources }).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Stand-in admin</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/shell.css">
<script type="application/json" id="settings">${settings}</script>
<script type="module" src="/shell.js"></script>
</html>`;
}
