import { JSX } from "typedoc";

/**
 * Links every page to the planner and the checker. `navigationLinks` cannot be relative to the root.
 * @type {(app: import("typedoc").Application) => void}
 */
function linkToPlayground(app) {
  app.renderer.hooks.on("sidebar.begin", (page) => {
    const links = Object.entries({ plan: "Plan a night", index: "Check a request" }).map(
      ([name, words]) =>
        JSX.createElement("a", { href: page.relativeURL(`playground/${name}.html`) }, words),
    );
    return JSX.createElement("nav", { class: "tsd-navigation" }, ...links);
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
  plugin: [linkToPlayground],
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
