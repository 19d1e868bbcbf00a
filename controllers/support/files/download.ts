/** Long enough for a browser that asks where to save. */
const KEPT = 60_000;

/** Saves a link's target by way of `fetch`, to which App Bridge adds the ID token. */
export async function download(link: HTMLAnchorElement): Promise<void> {
  const response = await fetch(link.href);
  if (!response.ok) throw new Error(`${response.status} ${response.statusText}`.trim());
  const href = URL.createObjectURL(await response.blob());
  const name = nameIn(response.headers.get("content-disposition") ?? "") || link.download || lastSegment(response.url);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT);
}

function nameIn(disposition: string): string | undefined {
  const encoded = /filename\*=utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /filename=(?:"((?:\\.|[^"])*)"|([^;\s]+))/i.exec(disposition) ?? [];
  return encoded ? decode(encoded) : (quoted?.replace(/\\(.)/g, "$1") ?? bare);
}

function lastSegment(url: string): string {
  return decode(new URL(url).pathname.split("/").at(-1)!);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
