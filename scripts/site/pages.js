// Puts the still pages that the native engine wrote into the site's shell, and draws their previews.

import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** @typedef {{ name: string, link: string, title: string, description: string, body: string, preview: string }} Page */

const PREVIEW = { width: 1200, height: 630 };
/** Where the site will stand. Most readers of previews need a whole address. */
const SITE = process.env.PAYGO_SITE_URL?.replace(/\/*$/, "/") ?? "";

/** @param {string} path @returns {Buffer} */
const packaged = (path) => readFileSync(createRequire(import.meta.url).resolve(path));
/** @param {string} text @returns {string} */
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
/** @param {Page} page @returns {string} */
const addressOf = ({ name }) => SITE + (name === "index" ? "" : `${name}.html`);

/** Takes the engine's file out of the site, and adds its styles to the rest. @returns {Page[]} */
export function takePages() {
  /** @type {{ pages: Page[], style: string }} */
  const { pages, style } = JSON.parse(readFileSync("pages.json", "utf8"));
  rmSync("pages.json");
  appendFileSync("still.css", style);
  return pages;
}

/** @param {Page} page @returns {string} */
function head(page) {
  const shared = { type: "website", site_name: "Paygo", title: page.title, description: page.description, image: `${SITE}previews/${page.name}.png`, "image:width": PREVIEW.width, "image:height": PREVIEW.height };
  return [
    `<title>${escaped(page.title)}</title>`,
    `<meta name="description" content="${escaped(page.description)}">`,
    '<meta name="twitter:card" content="summary_large_image">',
    ...Object.entries(shared).map(([name, value]) => `<meta property="og:${name}" content="${escaped(String(value))}">`),
    SITE && `<meta property="og:url" content="${escaped(addressOf(page))}"><link rel="canonical" href="${escaped(addressOf(page))}">`,
  ].join("");
}

/** @param {string} shell @param {Page} page @returns {string} */
function filled(shell, page) {
  /** @type {[string, string][]} */
  const places = [["<html", `<html data-still="${escaped(page.link)}"`], ["<title>Paygo</title>", head(page)], ["<body>", `<body><div id="still">${page.body}</div>`]];
  return places.reduce((text, [place, content]) => {
    if (!text.includes(place)) throw new Error(`index.html has no ${place}`);
    return text.replace(place, () => content);
  }, shell);
}

/** @param {Page[]} pages @returns {Promise<void>} */
export async function writePages(pages) {
  if (SITE && !/^https?:\/\/[^?#]+$/.test(SITE)) throw new Error("PAYGO_SITE_URL must be the site's folder, such as https://example.org/paygo/");
  await initWasm(packaged("@resvg/resvg-wasm/index_bg.wasm"));
  const fontBuffers = ["latin", "latin-ext"].flatMap((letters) => [400, 700].map((weight) => packaged(`@fontsource/source-sans-3/files/source-sans-3-${letters}-${weight}-normal.woff2`)));
  const shell = readFileSync("index.html", "utf8");
  mkdirSync("previews");
  for (const page of pages) {
    writeFileSync(`${page.name}.html`, filled(shell, page));
    writeFileSync(`previews/${page.name}.png`, new Resvg(page.preview, { font: { fontBuffers }, fitTo: { mode: "width", value: PREVIEW.width } }).render().asPng());
  }
  const listed = pages.map((page) => `<url><loc>${escaped(addressOf(page))}</loc></url>`).join("\n");
  if (SITE) writeFileSync("sitemap.xml", `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${listed}\n</urlset>\n`);
}
