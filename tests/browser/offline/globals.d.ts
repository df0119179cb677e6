// As much of Workbox as public/offline.js uses.
interface WorkboxPlugin {
  cacheKeyWillBeUsed?(given: { request: Request }): Promise<string>;
  cacheWillUpdate?(given: { request: Request; response: Response }): Promise<Response | null>;
  fetchDidSucceed?(given: { request: Request; response: Response }): Promise<Response>;
}

declare class WorkboxStrategy {
  constructor(options: { cacheName: string; matchOptions: CacheQueryOptions; plugins: WorkboxPlugin[]; networkTimeoutSeconds?: number });
  handleAll(given: { event: ExtendableEvent; request: Request }): [Promise<Response>, Promise<void>];
}

declare const workbox: {
  strategies: Record<"CacheFirst" | "NetworkFirst", typeof WorkboxStrategy>;
  routing: { registerRoute: (matches: (given: { url: URL }) => boolean, handler: WorkboxStrategy | ((given: { request: Request }) => Promise<Response>)) => void };
};

// TypeScript takes `self` for a plain worker's scope.
interface WorkerGlobalScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: Clients;
  skipWaiting(): Promise<void>;
}

interface WorkerGlobalScopeEventMap {
  install: ExtendableEvent;
  activate: ExtendableEvent;
}

interface WorkerGlobalScope {
  addEventListener(type: "message", listener: (event: ExtendableMessageEvent) => void): void;
}
