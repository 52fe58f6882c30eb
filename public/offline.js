// The page's side of the service worker.

/**
 * Has the site kept for offline use. Where that is impossible, the app still works online.
 * @param {() => void} onRelease called once a new release is stored and waits to take over
 */
export async function keepOffline(onRelease) {
  try {
    const workers = navigator.serviceWorker;
    const registration = await workers.register("./service-worker.js");
    // The first release takes over by itself. Any later one ends the files that this page needs.
    let isKept = Boolean(registration.active);
    workers.addEventListener("controllerchange", () => {
      if (isKept) location.reload();
      isKept = true;
    });
    const offer = () => registration.waiting && registration.active && onRelease();
    const watch = () => registration.installing?.addEventListener("statechange", offer);
    registration.addEventListener("updatefound", watch);
    watch();
    offer();
    // An installed app may stay open for weeks, so it looks again whenever the user comes back.
    const look = () => document.hidden || registration.update().catch(() => {});
    document.addEventListener("visibilitychange", look);
    if (isKept) look();
  } catch {
    // Plain HTTP and some private windows have no service workers.
  }
}

/** Lets the waiting release take over, upon which every tab of the site reloads. */
export async function switchRelease() {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (waiting) waiting.postMessage("take-over");
  else location.reload();
}
