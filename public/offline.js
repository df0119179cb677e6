// The service worker. The build puts Workbox in front of it, and gives it RELEASE, STAMPS and stampOf.
// A file's address has the stamp of its contents, so a release keeps what it shares with the last, and none can mix with another.
"use strict";

const { CacheFirst, NetworkFirst } = workbox.strategies;
const { registerRoute } = workbox.routing;
const SCOPE = self.registration.scope;
const FAMILY = `paygo ${SCOPE} `;
const CACHE = `${FAMILY}files`;
const PAGE = `${SCOPE}index.html?${RELEASE}`;
/** They are fresh when the network allows, and otherwise as last seen. */
const EDITABLE = ["lessons.json", "embed-example.html"];
const PATIENCE_SECONDS = 3;
const DOWNLOADS_AT_ONCE = 4;

/** @param {string} path @returns {string} */
const addressOf = (path) => SCOPE + path + (path in STAMPS ? `?${STAMPS[path]}` : "");
/** @param {Request | URL | string} address @returns {string} */
const pathOf = (address) => (address instanceof Request ? address.url : String(address)).slice(SCOPE.length).replace(/[?#].*/, "");
/** Without these the page cannot start. @param {string} path @returns {boolean} */
const isEssential = (path) => /^(index\.html|(loader|still)\.js|paygo.*|.*\.css)$/.test(path);

/** @param {string} path @param {Response} response @returns {Promise<boolean>} */
async function isSound(path, response) {
  if (!response.ok) return false;
  if (path in STAMPS) return stampOf(new Uint8Array(await response.clone().arrayBuffer())) === STAMPS[path];
  const text = await response.clone().text();
  if (path === "index.html") return text.includes(`loader.js?${STAMPS["loader.js"]}`);
  return path.endsWith(".json") ? /^\s*\[/.test(text) : text.includes("paygo:set");
}

/** @type {WorkboxPlugin} */
const checked = {
  cacheKeyWillBeUsed: async ({ request }) => (["", "index.html"].includes(pathOf(request)) ? PAGE : addressOf(pathOf(request))),
  // A page may not be answered with a response that was redirected, as index.html often is.
  cacheWillUpdate: async ({ request, response }) => ((await isSound(pathOf(request) || "index.html", response)) ? new Response(response.body, response) : null),
};

/** @type {WorkboxPlugin} */
const hostMayFail = {
  fetchDidSucceed: async ({ request, response }) => {
    if (response.status >= 500 && (await caches.match(await checked.cacheKeyWillBeUsed?.({ request }) ?? PAGE))) throw new Error("the host is failing");
    // Another site has taken this address.
    const isFront = ["", "index.html"].includes(pathOf(request)) && response.ok;
    if (isFront && !(await response.clone().text()).includes("Paygo")) await self.registration.unregister();
    return response;
  },
};

const options = { cacheName: CACHE, matchOptions: { ignoreVary: true } };
const kept = new CacheFirst({ ...options, plugins: [checked] });
const fresh = new NetworkFirst({ ...options, plugins: [checked, hostMayFail], networkTimeoutSeconds: PATIENCE_SECONDS });

/** @param {URL} url @returns {boolean} */
const isOwn = (url) => url.href.startsWith(SCOPE);
// The style sheets ask for fonts, and the page for its icon, with no stamp.
registerRoute(({ url }) => isOwn(url) && pathOf(url) in STAMPS && (url.href === addressOf(pathOf(url)) || /\.(woff2|svg|txt)$/.test(url.href)), kept);
registerRoute(({ url }) => isOwn(url) && ["", "index.html", ...EDITABLE].includes(pathOf(url)), fresh);
// A brief's own page is not kept. The front page reads from the address which brief is meant.
registerRoute(
  ({ url }) => isOwn(url) && `presets/${pathOf(url).replace(/\.html$/, "")}.json` in STAMPS,
  ({ request }) => fetch(request).catch(async () => (await caches.match(PAGE, options.matchOptions)) ?? Response.error()),
);

/** Fetches what the copy lacks. @param {ExtendableEvent} event @returns {Promise<string[]>} What it still lacks. */
async function complete(event) {
  const [waiting, missing] = [["index.html", ...EDITABLE, ...Object.keys(STAMPS)], /** @type {string[]} */ ([])];
  const cache = await caches.open(CACHE);
  const download = async () => {
    for (let path = waiting.shift(); path; path = waiting.shift()) {
      const key = path === "index.html" ? PAGE : addressOf(path);
      const has = () => cache.match(key, options.matchOptions);
      if (await has()) continue;
      await Promise.allSettled(kept.handleAll({ event, request: new Request(key, { cache: "no-cache" }) }));
      if (!(await has())) missing.push(path);
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
  return missing;
}

/** @returns {Promise<void>} */
async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  const [cache, wanted] = [await caches.open(CACHE), new Set([PAGE, ...[...EDITABLE, ...Object.keys(STAMPS)].map(addressOf)])];
  const old = (await cache.keys()).filter((request) => !wanted.has(request.url));
  await Promise.all([...others.map((name) => caches.delete(name)), ...old.map((request) => cache.delete(request, options.matchOptions))]);
  await self.clients.claim();
}

self.addEventListener("install", (event) => {
  const install = (/** @type {string[]} */ missing) => (missing.some(isEssential) ? Promise.reject(new Error(`${missing[0]} is missing`)) : self.skipWaiting());
  event.waitUntil(complete(event).then(install));
});
self.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
self.addEventListener("message", (event) => event.waitUntil(complete(event).then((missing) => event.ports[0]?.postMessage(missing))));
