// Starts the Rust worker that this Web Worker is named after.

/** @type {MessageEvent[]} */
const early = [];
self.onmessage = (event) => early.push(event);
// The page hears of errors, but not of rejected promises.
self.onunhandledrejection = (event) => reportError(event.reason);

async function start() {
  const { default: init } = await import(`./${self.name}.js`);
  await init();
  for (const event of early.splice(0)) self.onmessage?.(event);
}

start().catch(reportError);
