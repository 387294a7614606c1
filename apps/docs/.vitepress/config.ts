import { type DefaultTheme, defineConfig } from "vitepress";
import { LIBRARIES } from "../scripts/libraries.js";

const base = process.env.SITE_BASE ?? "/";

const group = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
});

export default defineConfig({
  title: "OOS",
  description: "Whom to approach, in what order and at what price, when launching a product into a social network",
  lang: "en",
  base,
  outDir: "dist",
  srcExclude: ["dist/**", "test/**"],
  head: [["link", { rel: "icon", href: `${base}logo.svg` }]],
  markdown: {
    // A block such as ```csv [ties.csv] is a file, and shows its name.
    config(markdown) {
      const { fence } = markdown.renderer.rules;
      markdown.renderer.rules.fence = (tokens, at, ...rest) => {
        const name = /\[(.+)\]/.exec(tokens[at].info)?.[1];
        const block = fence?.(tokens, at, ...rest) ?? "";
        return name ? `<div class="file-name">${markdown.utils.escapeHtml(name)}</div>${block}` : block;
      };
    },
  },
  vite: {
    worker: { format: "es" },
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    search: { provider: "local" },
    nav: [
      { text: "Manual", link: "/getting-started", activeMatch: "^/(?!$|playground|api/)" },
      { text: "Playground", link: "/playground" },
      { text: "Packages", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar: {
      "/api/": [
        group("Packages", {
          "api/": "Overview",
          ...Object.fromEntries(
            LIBRARIES.flatMap(({ entries }) => entries.map(({ page, specifier }) => [`api/${page}`, specifier])),
          ),
        }),
      ],
      "/": [
        group("Start", { "getting-started": "Getting started" }),
        group("Run a campaign", {
          tutorial: "Tutorial",
          tables: "Tables",
          pilots: "Pilots",
          campaigns: "Campaigns",
          decisions: "Analyses and reports",
          limits: "Limits",
        }),
        group("The paper and the packages", {
          model: "The model",
          paper: "The paper, runnable",
          algorithms: "Algorithms",
          generators: "Generators",
          experiments: "Experiments",
          architecture: "Architecture",
        }),
        group("Reference", { commands: "Commands", formats: "Formats", benchmarks: "Benchmarks" }),
      ],
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("api/")) Object.assign(frontmatter, { outline: [2, 3], pageClass: "reference" });
  },
});
