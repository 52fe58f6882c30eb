// Starts the app, or says why this browser cannot run it.

/**
 * Shows one of the notes that index.html keeps hidden.
 * @param {"unsupported" | "unloaded"} id
 */
function explain(id) {
  document.getElementById("loading")?.remove();
  document.getElementById(id)?.removeAttribute("hidden");
}

/** The app's code, or its address if it cannot be compiled as it arrives. */
function compile(address = "./denge-app_bg.wasm") {
  // Streaming fails where a server knows no media type for .wasm.
  return WebAssembly.compileStreaming(fetch(address)).catch(() => address);
}

async function start() {
  const app = "./denge-app.js";
  // The draft to start from is read while the code arrives, so the app never waits for it.
  const woken = import("./records.js").then(({ wake }) => wake().catch(() => {}));
  const [{ default: init }, code] = await Promise.all([import(app), compile(), woken]);
  await init({ module_or_path: code });
}

if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
  explain("unsupported");
} else {
  start().catch((error) => {
    console.error(error);
    explain("unloaded");
  });
}
