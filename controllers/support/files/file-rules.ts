/** The types of what shops upload, with their extensions where those differ from the type's last word. */
const KNOWN = {
  image: "jpeg:jpg:jpe:jfif png gif webp avif heic heif:heic:hif tiff:tif bmp svg+xml:svg x-icon:ico",
  video: "mp4:m4v quicktime:mov webm mpeg:mpg x-msvideo:avi x-matroska:mkv",
  audio: "mpeg:mp3 mp4:m4a wav aac flac ogg:oga:opus",
  text: "plain:txt csv tab-separated-values:tsv markdown:md html:htm css javascript:js xml calendar:ics",
  font: "woff woff2 ttf otf",
  model: "gltf-binary:glb gltf+json:gltf vnd.usdz+zip:usdz",
  application:
    "pdf json xml zip gzip:gz rtf msword:doc vnd.ms-excel:xls " +
    "vnd.openxmlformats-officedocument.spreadsheetml.sheet:xlsx vnd.openxmlformats-officedocument.wordprocessingml.document:docx",
};
const EXTENSIONS = new Map(
  Object.entries(KNOWN).flatMap(([kind, types]) =>
    types.split(" ").map((entry) => {
      const names = entry.split(":");
      // An .mp4 or .mpeg is a video, though audio has types of those names.
      return [`${kind}/${names[0]}`, kind === "audio" && names[0]!.startsWith("mp") ? names.slice(1) : names];
    }),
  ),
);

/** Whether a file suits an `accept` attribute, by its type or, where the system's type says little, by its extension. */
export function isAccepted({ name, type }: { name: string; type: string }, accept: string): boolean {
  const patterns = patternsOf(accept);
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? "";
  const byExtension = [...EXTENSIONS].filter(([, names]) => names.includes(extension)).map(([known]) => known);
  const matches = (pattern: string): boolean =>
    pattern.startsWith(".")
      ? name.toLowerCase().endsWith(pattern)
      : suits(type, pattern) ||
        (isOdd(type, pattern) &&
          (pattern.endsWith(`/${extension}`) || byExtension.some((known) => suits(known, pattern))));
  return patterns.length === 0 || patterns.some(matches);
}

/** During a drag the browser tells types but not names, so only a usual type against a list of types can be ruled out. */
export function mayBeAccepted(type: string, accept: string): boolean {
  const open = (pattern: string): boolean => pattern.startsWith(".") || isOdd(type, pattern);
  return patternsOf(accept).some(open) || isAccepted({ name: "", type }, accept);
}

function suits(type: string, pattern: string): boolean {
  return pattern.endsWith("*") ? type.startsWith(pattern.replace(/\*.*/, "")) : type === pattern;
}

/** Windows calls a CSV file by the program that opens it, and phones call any text plain. */
function isOdd(type: string, pattern: string): boolean {
  return !EXTENSIONS.has(type) || (/excel$|plain$/.test(type) && /^text\/|json|xml$/.test(pattern));
}

export function isSameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

/** A size such as "1.2 MB". A whole number of kibibytes, as in Rails' `5.megabytes`, reads as its author meant it. */
export function formatSize(bytes: number, locale?: string): string {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = [1, 2, 3].filter((exponent) => bytes >= base ** exponent).length;
  const unit = ["byte", "kilobyte", "megabyte", "gigabyte"][power]!;
  return (bytes / base ** power).toLocaleString(locale, {
    style: "unit",
    unit,
    unitDisplay: power ? "short" : "long",
    maximumFractionDigits: 1,
  });
}

function patternsOf(accept: string): string[] {
  return accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}
