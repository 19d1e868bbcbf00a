/** The lines that a Rails app's own files need, and where each goes. */
import type { SourceFile } from "./source-file.ts";

export interface Edit {
  path: string;
  /** Adds what the file lacks, and returns instructions for what it found no place for. A missing file gets them all. */
  apply: (file?: SourceFile) => string[];
}

export const RUBY_COMMENTS = /^=begin[^]*?^=end|#.*/gm;
export const SCRIPT_COMMENTS = /\/\*[^]*?\*\/|(?<!\S)\/\/.*/g;
export const LAYOUT_COMMENTS = /<%#[^]*?%>|<!--[^]*?-->|^[ \t]*(-#|\/).*/gm;
/** What a start tag can hold, including Ruby with a > of its own. */
export const IN_TAG = String.raw`(?:<%[^]*?%>|[^<>])*?`;

export const instruct = (where: string, lines: string[]): string[] => [
  [`${where}:`, ...lines.map((line) => `    ${line}`)].join("\n"),
];

export function importMap(uploads: boolean): Edit {
  const pins = {
    "stimulus-polaris": 'pin "stimulus-polaris", preload: false',
    ...(uploads && {
      "@rails/activestorage": 'pin "@rails/activestorage", to: "activestorage.esm.js", preload: false',
    }),
  };
  return {
    path: "config/importmap.rb",
    apply(file) {
      const lines = Object.entries(pins)
        .filter(([name]) => !file?.find(new RegExp(`\\bpin[\\s(]*["']${name}["']`), RUBY_COMMENTS))
        .map(([, line]) => line);
      if (!file) return instruct("Add", lines);
      file.append(lines);
      return [];
    },
  };
}

export function sprocketsManifest(): Edit {
  const line = "//= link stimulus-polaris.css";
  return {
    path: "app/assets/config/manifest.js",
    apply(file) {
      if (file?.find(/= *link +["']?stimulus-polaris\.css/)) return [];
      // Sprockets reads only the comments at the top, so the line goes beside another directive.
      const directive = file?.find(/^[ \t]*\/\/ *= *link.*/m);
      if (!file || !directive) return instruct("Add to the comments at the top", [line]);
      file.insertAfter(directive.index, [line]);
      return [];
    },
  };
}

/** `bundlesUploads` tells the drop zone where a bundler's Active Storage is. */
export function stimulusApplication(path: string, bundlesUploads: boolean): Edit {
  return {
    path,
    apply(file) {
      const has = (pattern: RegExp): boolean => Boolean(file?.find(pattern, SCRIPT_COMMENTS));
      const start = file?.find(
        /^(?:export\s+)?(?:(?:const|let|var)\s+)?([\w$.]+)\s*(?::\s*Application\s*)?=\s*Application\.start\(\s*\)[ \t]*(;?)[ \t]*$/m,
        SCRIPT_COMMENTS,
      );
      const stimulus = file?.find(/\bfrom\s*(["'])@hotwired\/stimulus\1;?[ \t]*$/m, SCRIPT_COMMENTS);
      const [quote = '"', end = "", application = "application"] = [stimulus?.[1], start?.[2], start?.[1]];

      // An app that imports the kit has chosen its controllers itself.
      const uses = Object.entries({
        ...(!has(/["']stimulus-polaris(\/standalone)?["']/) && {
          registerControllers: `registerControllers(${application})${end}`,
        }),
        ...(bundlesUploads &&
          !has(/\bAttachmentsController\b/) && {
            AttachmentsController: `AttachmentsController.library = () => import(${quote}@rails/activestorage${quote})${end}`,
          }),
      });
      if (uses.length === 0) return [];

      const imported = `import { ${uses.map(([name]) => name).join(", ")} } from ${quote}stimulus-polaris${quote}${end}`;
      const lines = uses.map(([, line]) => line);
      if (!file || !start || !stimulus || stimulus.index > start.index)
        return instruct("Add where Stimulus is started", [imported, ...lines]);
      file.insertAfter(start.index + start[0].length, lines);
      file.insertAfter(stimulus.index, [imported]);
      return [];
    },
  };
}

/** Writes Ruby's output in the language of a template. */
export function printer(path: string): (ruby: string) => string {
  return (ruby) => (path.endsWith(".erb") ? `<%= ${ruby} %>` : `= ${ruby}`);
}

/** An ERB layout is edited. One in Haml or Slim gets instructions in its own spelling. */
export function layout(path: string): Edit {
  const erb = path.endsWith(".erb");
  const print = printer(path);

  return {
    path,
    apply(file) {
      const find = (pattern: RegExp): RegExpExecArray | null | undefined => file?.find(pattern, LAYOUT_COMMENTS);
      const place = (pattern: RegExp): ReturnType<typeof find> => (erb ? find(pattern) : undefined);

      const theme = (): string[] => {
        if (find(/\bp-theme-/)) return [];
        const root = place(new RegExp(`<html(?=[\\s>])${IN_TAG}>`, "i"));
        const classes = root && /\sclass\s*=\s*["']/i.exec(root[0]);
        if (classes) file!.insert(root.index + classes.index + classes[0].length, "p-theme-light ");
        else if (root && !/\bclass\b/i.test(root[0]))
          file!.insert(root.index + "<html".length, ' class="p-theme-light"');
        else return instruct("Give the html element this class", ["p-theme-light"]);
        return [];
      };

      const stylesheet = (): string[] => {
        if (find(/stylesheet_link_tag[^%]*?["']stimulus-polaris(\.css)?["']/)) return [];
        const lines = [print('stylesheet_link_tag "stimulus-polaris", "data-turbo-track": "reload"')];
        const wait = find(/\bpolaris_wait_for_stylesheets\b/) ? [] : [print("polaris_wait_for_stylesheets")];
        // Before the app's own, so that its rules win. One that is not a child of the head may be in a condition.
        const own = place(/<%=\s*(stylesheet_link_tag|javascript_importmap_tags|polaris_wait_for_stylesheets)\b/);
        const head = place(/<head[\s>][^]*?(?=<\/head\s*>)/i);
        if (!head) {
          const isMapped = wait.length > 0 && find(/\bjavascript_importmap_tags\b/);
          return [
            ...instruct("Add to the head, before your own stylesheets", lines),
            ...(isMapped ? instruct("Add between the stylesheets and javascript_importmap_tags", wait) : []),
          ];
        }

        const within = own && own.index > head.index && own.index < head.index + head[0].length;
        const block =
          within && /<%-?\s*(if|unless|case)\b|\bdo\s*(\|.*\|\s*)?-?%>/.exec(head[0].slice(0, own.index - head.index));
        if (!within) file!.insertBefore(head.index + head[0].length, lines, "  ");
        else file!.insertBefore(block ? head.index + head[0].lastIndexOf("<%", block.index) : own.index, lines);

        const importMap = place(/<%=\s*javascript_importmap_tags\b/);
        if (importMap) file!.insertBefore(importMap.index, wait);
        return [];
      };

      const overlays = (): string[] => {
        const lines = [
          ...(find(/polaris[_/](flash_toasts|toast_manager)\b/) ? [] : [print("polaris_flash_toasts")]),
          ...(find(/polaris[_/]confirm_dialog\b/) ? [] : [print("polaris_confirm_dialog")]),
        ];
        if (lines.length === 0) return [];
        const end = place(/<\/body\s*>(?![^]*<\/body)/i);
        if (!end) return instruct("Add at the end of the body", lines);
        file!.insertBefore(end.index, lines, "  ");
        return [];
      };

      return [...theme(), ...stylesheet(), ...overlays()];
    },
  };
}
