/* global self, caches, BUILD */
// Keeps the checker on the device. The build defines BUILD: its files, and a version that changes when they do.

const PREFIX = 'checker-';
const CACHE = PREFIX + BUILD.version;
const PAGE = self.registration.scope;

async function store() {
  const cache = await caches.open(CACHE);
  await cache.addAll([PAGE, ...BUILD.files]);
  await self.skipWaiting();
}

async function forgetOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The stored copy comes first, so a weak signal is no slower than none. */
async function answer(request) {
  const wanted = request.mode === 'navigate' ? PAGE : request;
  return (await caches.match(wanted, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('activate', (event) => event.waitUntil(forgetOlder()));
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)));
