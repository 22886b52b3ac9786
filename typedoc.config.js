import { JSX } from "typedoc";

/**
 * Links every page to the request checker. `navigationLinks` cannot be relative to the site's root.
 * @type {(app: import("typedoc").Application) => void}
 */
function linkToChecker(app) {
  app.renderer.hooks.on("sidebar.begin", (page) => {
    const link = JSX.createElement(
      "a",
      { href: page.relativeURL("playground/index.html") },
      "Check a request",
    );
    return JSX.createElement("nav", { class: "tsd-navigation" }, link);
  });
}

/**
 * tooling/reference/run.ts adds the entry points, and completes the pages.
 * @type {import("typedoc").TypeDocOptions}
 */
export default {
  name: "Aeon",
  alwaysCreateEntryPointModule: true,
  projectDocuments: ["docs/guides/*.md", "docs/facilities/*.md", "docs/*.md", "CONTRIBUTING.md"],
  out: "site",
  plugin: [linkToChecker],
  headings: { readme: false, document: false },
  // Within a kind, things keep the order in which they are written.
  sort: ["documents-first", "kind"],
  useFirstParagraphOfCommentAsSummary: true,
  customCss: "tooling/reference/site.css",
  kindSortOrder: ["Module", "Function", "Class", "Variable"],
  navigation: { includeGroups: true, includeFolders: false },
  excludeProtected: true,
  excludeExternals: true,
  disableSources: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
};
