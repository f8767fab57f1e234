import { recordOfPage } from "../../model/site/layout.ts";

/**
 * A host shows `404.html` at whatever address was missing, so its relative links could lead anywhere. The page names
 * this script at several depths, and the one that loads has found the site's root.
 */
function mend(root: URL): void {
  const { style, language } = document.documentElement.dataset;
  document.documentElement.removeAttribute("data-style");
  if (!style) return;

  const path = location.pathname.slice(root.pathname.length);
  const record = recordOfPage(path);
  // The app knows every record, also in a catalogue that has grown too large for static pages.
  if (record) location.replace(new URL(`./?record=${record}`, root));
  // A language that has become the default no longer has a folder.
  else if (path.startsWith(`${language}/`)) {
    location.replace(`${root}${path.slice(`${language}/`.length)}${location.search}${location.hash}`);
  }

  document.head.append(
    Object.assign(document.createElement("link"), { rel: "stylesheet", href: new URL(style, root) }),
  );
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-page]"))
    link.href = root + (link.dataset.page ?? "");
}

mend(new URL("../", (document.currentScript as HTMLScriptElement).src));
