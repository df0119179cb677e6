// Starts the page's WebAssembly, and fetches files and starts workers for it.
"use strict";

/**
 * @typedef {{ run(job: Uint8Array, bytes: Uint8Array, progress: (share: number) => void): Promise<Uint8Array>, stop(): void }} Background
 * @typedef {((options: { module_or_path: unknown }) => Promise<unknown>) & {
 *   handle(job: Uint8Array, bytes: Uint8Array): Uint8Array, show?(): void }} Bindings
 * @typedef {{ bindings: () => Bindings, code: WebAssembly.Module }} Module
 */

(() => {
  const globals = /** @type {Window & { paygo?: object, paygoBindings?: Record<string, () => Bindings> }} */ (window);
  // Stamping every address keeps a cache from mixing two releases.
  const stamp = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src || location.href).search;
  /** @type {Record<string, Promise<Module> | undefined>} */
  const modules = {};
  /** Files that came as scripts, in base64. @type {Record<string, string>} */
  const texts = {};
  // The first view has the network to itself.
  const OFFLINE_DELAY_MILLISECONDS = 2000;

  /** @param {string} path @returns {Promise<unknown>} */
  function script(path) {
    return new Promise((resolve, reject) => {
      const onerror = () => reject(new Error(`${path} could not be loaded`));
      document.head.append(Object.assign(document.createElement("script"), { src: path + stamp, onload: resolve, onerror }));
    });
  }

  /** @param {string} text @returns {Uint8Array<ArrayBuffer>} */
  function fromBase64(text) {
    const letters = atob(text);
    const bytes = new Uint8Array(letters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
    return bytes;
  }

  /** @param {string} path @returns {Promise<Uint8Array<ArrayBuffer>>} */
  async function file(path) {
    const inline = document.getElementById(path);
    if (inline) return fromBase64(inline.textContent ?? "");
    // A sandboxed frame may not fetch from its own host, but it may run that host's scripts.
    if (window.origin === "null" || location.protocol === "file:") return script(`as-scripts/${path}.js`).then(() => fromBase64(texts[path] ?? ""));
    const response = await fetch(path + stamp).catch(() => undefined);
    if (!response?.ok) throw new Error(`${path} could not be loaded`);
    return new Uint8Array(await response.arrayBuffer());
  }

  /** @param {string} name @returns {Promise<Module>} */
  async function compile(name) {
    const [bytes] = await Promise.all([file(`${name}_bg.wasm`), globals.paygoBindings?.[name] ?? script(`${name}.js`)]);
    return { bindings: /** @type {() => Bindings} */ (globals.paygoBindings?.[name]), code: await WebAssembly.compile(bytes) };
  }

  /** Each module is compiled once, for the page and all its workers. @param {string} name @returns {Promise<Module>} */
  function load(name) {
    return (modules[name] ??= compile(name).catch((error) => {
      modules[name] = undefined;
      throw error;
    }));
  }

  /** Runs inside a worker, as text. @param {Bindings} bindings @returns {void} */
  function serve(bindings) {
    Object.assign(self, { paygoProgress: (/** @type {number} */ share) => postMessage({ share }) });
    onmessage = async ({ data }) => {
      try {
        postMessage({ reply: data.code ? void (await bindings({ module_or_path: data.code })) : bindings.handle(data.job, data.bytes) });
      } catch (error) {
        postMessage({ error: String(error) });
      }
    };
  }

  /** @param {() => Bindings} bindings @param {WebAssembly.Module} code @returns {Promise<Background>} */
  async function inWorker(bindings, code) {
    const source = URL.createObjectURL(new Blob([`(${serve})((${bindings})())`], { type: "text/javascript" }));
    const worker = new Worker(source);
    /** @type {{ resolve(reply: Uint8Array): void, reject(error: Error): void, progress?(share: number): void }[]} */
    const waiting = [];
    const fail = () => waiting.splice(0).forEach(({ reject }) => reject(new Error("the background work was stopped")));
    worker.onmessage = ({ data }) => {
      if ("share" in data) waiting[0]?.progress?.(data.share);
      else if (data.error) waiting.shift()?.reject(new Error(data.error));
      else waiting.shift()?.resolve(data.reply);
    };
    worker.onerror = worker.onmessageerror = fail;
    /** @param {object} message @param {(share: number) => void} [progress] @returns {Promise<Uint8Array>} */
    const send = (message, progress) =>
      new Promise((resolve, reject) => (waiting.push({ resolve, reject, progress }), worker.postMessage(message)));
    await send({ code }).finally(() => URL.revokeObjectURL(source));
    return { run: (job, bytes, progress) => send({ job, bytes }, progress), stop: () => (worker.terminate(), fail()) };
  }

  /** The pause before each job lets the page paint. @param {Bindings} bindings @param {WebAssembly.Module} code @returns {Promise<Background>} */
  async function onThisThread(bindings, code) {
    Object.assign(window, { paygoProgress() {} });
    await bindings({ module_or_path: code });
    return { run: (job, bytes) => new Promise((resolve) => setTimeout(resolve)).then(() => bindings.handle(job, bytes)), stop() {} };
  }

  /** @param {string} name @returns {Promise<Background>} */
  async function background(name) {
    const { bindings, code } = await load(name);
    return inWorker(bindings, code).catch(() => onThisThread(bindings(), code));
  }

  /** @param {string} why @returns {void} */
  function fail(why) {
    document.querySelectorAll("#loading, .failure").forEach((element) => element.remove());
    const message = Object.assign(document.createElement("p"), { className: "alert failure", role: "alert" });
    const reload = Object.assign(document.createElement("button"), { textContent: "Reload", onclick: () => location.reload() });
    message.append(`${why} Your scenario is kept in this page’s link. `, reload);
    document.body.append(message);
    document.documentElement.dataset.state = "error";
  }

  /** An embed and the single file leave nothing behind in the browser. @returns {void} */
  function keepForOffline() {
    if (window.parent !== window || document.getElementById("paygo_bg.wasm") || !("serviceWorker" in navigator)) return;
    setTimeout(() => void navigator.serviceWorker.register("offline.js").catch(() => undefined), OFFLINE_DELAY_MILLISECONDS);
  }

  /** @returns {Promise<void>} */
  async function start() {
    if (typeof WebAssembly !== "object") return fail("Paygo needs WebAssembly, which this browser lacks or has switched off.");
    const { bindings, code } = await load("paygo").catch((error) => {
      throw error instanceof WebAssembly.CompileError ? new Error("it needs a newer browser, with WebAssembly’s vector instructions") : error;
    });
    const page = bindings();
    await page({ module_or_path: code });
    page.show?.();
    keepForOffline();
  }

  globals.paygo = { file, background, fail, texts };
  start().catch((/** @type {Error} */ error) => fail(`Paygo could not start: ${error.message}.`));
})();
