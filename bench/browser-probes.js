// The measurements that run inside the page. Each function is sent there alone, so none calls another.

/** Milliseconds from the start of navigation to the frame that shows a plan. */
export async function firstPlanAt() {
  while (!document.querySelector(".tour")) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now();
}

/**
 * Milliseconds from a change of a field to the frame that shows a plan for it.
 * @param {HTMLElement | SVGElement} field
 * @param {number} value
 */
export async function timeEdit(field, value) {
  const [old, began] = [document.querySelector(".timeline-row"), performance.now()];
  Object.assign(field, { value }).dispatchEvent(new Event("change", { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (old?.isConnected || !document.querySelector(".timeline-row"));
  await new Promise(requestAnimationFrame);
  return performance.now() - began;
}

/**
 * Milliseconds from a click on a button to the frame in which its label has changed.
 * @param {HTMLElement | SVGElement} button
 */
export async function timeClick(button) {
  const [label, began] = [button.textContent, performance.now()];
  button.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (button.textContent === label);
  await new Promise(requestAnimationFrame);
  return performance.now() - began;
}

/**
 * The milliseconds between frames, while an element is scrolled if one is named.
 * @param {{ seconds: number, scroll?: string }} options
 */
export async function frameGaps({ seconds, scroll }) {
  const [gaps, end] = [/** @type {number[]} */ ([]), performance.now() + 1000 * seconds];
  for (let last = performance.now(); last < end;) {
    if (scroll) document.querySelector(scroll)?.scrollBy(0, 120);
    await new Promise(requestAnimationFrame);
    const now = performance.now();
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

/**
 * Iterations a second over all workers, each of which makes the same run as the command line.
 * @param {{ scenario: unknown, iterations: number, workers: number }} job
 */
export async function iterationRate({ scenario, iterations, workers }) {
  const request = {
    method: "search",
    objective: "cost",
    whole_front: false,
    budget: { iterations },
    seed: 1,
    start: [],
  };
  /** @returns {Promise<number>} */
  const secondsOfOneRun = () =>
    new Promise((resolve, reject) => {
      const worker = new Worker("worker.js", { type: "module", name: "solve_worker" });
      worker.postMessage([JSON.stringify([1, { Solve: [scenario, request, 1] }])]);
      worker.onerror = () => reject(new Error("the worker died"));
      worker.onmessage = ({ data }) => {
        const update = JSON.parse(data[0])[1].Update;
        if (update?.iterations >= iterations) resolve(update.seconds);
      };
    });
  const seconds = await Promise.all(Array.from({ length: workers }, secondsOfOneRun));
  return (iterations * workers) / Math.max(...seconds);
}
