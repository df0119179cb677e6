// Runs before the first paint. It sets the theme, and shows the still page only for the link that it was made from.
"use strict";

(() => {
  const root = document.documentElement;
  const folder = new URL(".", location.href).href;
  /** The offline copy answers a brief's address with the front page, so the address is what tells. */
  const brief = /\/([a-z-]+-\d{4})(\.html)?$/.exec(location.pathname)?.[1];
  const home = brief ? `${folder}index.html` : location.href.replace(/#.*/, "");
  const ownLink = `#/?v=1&preset=${brief}`;

  /** @returns {string} */
  function theme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    try {
      return localStorage.getItem("paygo.theme") ?? system;
    } catch {
      return system;
    }
  }

  /** A page from disk or in a sandbox may be refused, and works on all the same. @param {string} address @returns {void} */
  function showAddress(address) {
    try {
      history.replaceState(history.state, "", address);
    } catch {
      if (!location.hash) location.replace(address);
    }
  }

  /** @returns {void} */
  function follow() {
    // Another scenario must not be shared under this brief's preview.
    if (brief && location.hash !== ownLink && location.protocol !== "file:") showAddress(home + location.hash);
    if ((location.hash || "#/") === root.dataset.still) return;
    delete root.dataset.still;
    document.getElementById("still")?.remove();
  }

  Object.assign(root.dataset, { theme: theme(), folder }, location.protocol === "file:" ? {} : { home });
  if (brief && !location.hash) showAddress(ownLink);
  follow();
  addEventListener("hashchange", follow);
  document.addEventListener("readystatechange", follow, { once: true });
})();
