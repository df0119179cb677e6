// Trunk's last step. It readies the built files for public/loader.js and public/offline.js.

import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { notices, WORKBOX, workboxFile } from "./licences.js";
import { takePages, writePages } from "./pages.js";
import { stampOf } from "./stamp.js";

/** A host may edit these, or they name the stamps themselves. */
const UNSTAMPED = ["index.html", "embed-example.html", "lessons.json", "loader.js", "offline.js"];
/** `make run` serves a quick build, which has no still pages and no Brotli twins. */
const IS_RELEASE = process.env.TRUNK_PROFILE === "release";

const licences = notices();
process.chdir(process.env.TRUNK_STAGING_DIR ?? process.exit(2));

/** @returns {string[]} */
const files = () => readdirSync(".", { recursive: true, encoding: "utf8" }).filter((path) => statSync(path).isFile()).sort();
/** @param {string} path @returns {string} */
const stamp = (path) => stampOf(readFileSync(path));
/** @param {string} path @param {(text: string) => string} change @returns {void} */
const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path, "utf8")));

// Only the tests read these.
files().filter((path) => path.endsWith(".cases.json")).forEach((path) => rmSync(path));
writeFileSync("licences.txt", licences);
const pages = IS_RELEASE ? takePages() : [];

// As functions, the modules' bindings can share a page, and be sent to a worker as text.
for (const module of ["paygo", "spreadsheets"]) {
  const own = `(self.paygoBindings ??= {}).${module}`;
  rewrite(`${module}.js`, (code) => `${own} = function () {\n${code}\n;return wasm_bindgen;\n};\n${own}.stamp = "${stamp(`${module}_bg.wasm`)}";\n`);
}

const release = stampOf(Buffer.from(files().map((path) => path + stamp(path)).join()));
const stamps = Object.fromEntries(files().filter((path) => !UNSTAMPED.includes(path)).map((path) => [path, stamp(path)]));
/** @param {string} code @returns {string} */
const withStamps = (code) => `((RELEASE, STAMPS, stampOf) => {\n${code}\n})("${release}", ${JSON.stringify(stamps)}, ${stampOf.toString()});\n`;

rewrite("loader.js", withStamps);
stamps["loader.js"] = stamp("loader.js");
rewrite("index.html", (page) => page.replace(/[\w-]+\.css|(loader|still)\.js/g, (path) => `${path}?${stamps[path]}`));
const workbox = WORKBOX.map((name) => readFileSync(workboxFile(name, `build/${name}.prod.js`), "utf8").replace(/\/\/# sourceMappingURL.*/, ""));
rewrite("offline.js", (code) => [...workbox, withStamps(code)].join(";\n"));
writeFileSync("release.txt", release);
if (IS_RELEASE) await writePages(pages);

// For frames that may run scripts but not fetch files.
for (const path of files().filter((path) => /\.(wasm|json|dat)$/.test(path))) {
  mkdirSync(dirname(`as-scripts/${path}`), { recursive: true });
  writeFileSync(`as-scripts/${path}.js`, `paygo.texts["${path}"] = "${readFileSync(path, "base64")}";\n`);
}

// For hosts that send a file's Brotli twin in its place. The modules are nine tenths of what a visitor downloads.
for (const path of files().filter((path) => IS_RELEASE && path.endsWith(".wasm"))) {
  writeFileSync(`${path}.br`, brotliCompressSync(readFileSync(path), { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } }));
}
