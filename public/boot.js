// Starts the app, or says why this browser cannot run it.

/**
 * Shows one of the notes that index.html keeps hidden.
 * @param {"unsupported" | "unloaded"} id
 */
function explain(id) {
  document.getElementById("loading")?.remove();
  document.getElementById(id)?.removeAttribute("hidden");
}

async function start() {
  const app = "./denge-app.js";
  const { default: init } = await import(app);
  await init();
}

if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
  explain("unsupported");
} else {
  start().catch((error) => {
    console.error(error);
    explain("unloaded");
  });
}
