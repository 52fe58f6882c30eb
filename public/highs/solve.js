// Solves one LP file with HiGHS and reports as it goes. The Web Worker and Node both use this.

/**
 * @typedef {object} Job
 * @property {string} lp The model, in the CPLEX LP format.
 * @property {[string, number][] | null} start A warm start by column name; the others are 0.
 * @property {number} seconds The time limit.
 */

/**
 * @typedef {object} Report
 * @property {"running" | "optimal" | "infeasible" | "time_limit" | "failed"} status
 * @property {number} seconds The time since the run began.
 * @property {number} [bound] No solution is below this.
 * @property {number} [nodes] Nodes of the branch-and-bound tree so far.
 * @property {[string, number][]} [columns] A better solution: its columns that are not 0.
 * @property {string} [error] Why the run failed.
 */

const SECONDS_BETWEEN_REPORTS = 0.2;

const OPTIONS = {
  output_flag: false,
  // The default calls a gap of 0.01% optimal, which is no proof.
  mip_rel_gap: 1e-7,
};

/**
 * Blocks until the run ends. The last report is the only one whose status is not "running".
 * @param {import("highs").Highs} highs
 * @param {Job} job
 * @param {(report: Report) => void} report
 */
export function solve(highs, job, report) {
  try {
    highs.withModel({ format: "lp", data: job.lp }, (model) => run(highs, model, job, report));
  } catch (error) {
    report({ status: "failed", seconds: 0, error: String(error) });
  }
}

/**
 * @param {import("highs").Highs} highs
 * @param {import("highs").Model} model
 * @param {Job} job
 * @param {(report: Report) => void} report
 */
function run(highs, model, job, report) {
  const { callbackType, modelStatus } = highs.constants;
  const { numCols } = model.getDimensions();
  const names = Array.from({ length: numCols }, (_, column) => model.getColName(column));
  model.options.set({ ...OPTIONS, time_limit: job.seconds });
  if (job.start) {
    const start = new Map(job.start);
    model.setSolution({ colValue: names.map((name) => start.get(name) ?? 0) });
  }
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  let reported = -Infinity;

  /**
   * @param {import("highs").CallbackData} data
   * @returns {undefined}
   */
  function progress({ mip_dual_bound, mip_node_count, mip_solution }) {
    if (!mip_solution && elapsed() - reported < SECONDS_BETWEEN_REPORTS) return;
    reported = elapsed();
    report({
      status: "running",
      seconds: reported,
      bound: finite(mip_dual_bound),
      nodes: Number(mip_node_count ?? 0),
      columns: mip_solution && named(names, mip_solution),
    });
  }

  progress({});
  model.run({
    [callbackType.mipImprovingSolution]: (event) => progress(event.data),
    [callbackType.mipInterrupt]: (event) => progress(event.data),
  });

  /** @type {Record<number, Report["status"] | undefined>} */
  const endings = {
    [modelStatus.optimal]: "optimal",
    [modelStatus.infeasible]: "infeasible",
    // No objective here can fall below 0.
    [modelStatus.unboundedOrInfeasible]: "infeasible",
    [modelStatus.timeLimit]: "time_limit",
  };
  const status = endings[model.getModelStatus()];
  if (!status) throw new Error(`HiGHS ended with status ${model.getModelStatus()}`);
  const isSolved =
    Number(model.info.get("primal_solution_status")) === highs.constants.solutionStatus.feasible;
  report({
    status,
    seconds: elapsed(),
    bound: finite(Number(model.info.get("mip_dual_bound"))),
    nodes: Math.max(0, Number(model.info.get("mip_node_count"))),
    columns: isSolved ? named(names, model.getSolution().colValue) : undefined,
  });
}

/**
 * @param {string[]} names
 * @param {Float64Array} values
 * @returns {[string, number][]}
 */
function named(names, values) {
  return names.flatMap((name, column) => {
    const value = values[column] ?? 0;
    return Math.abs(value) > 1e-6 ? [/** @type {[string, number]} */ ([name, value])] : [];
  });
}

/** @param {number | undefined} value */
function finite(value) {
  return Number.isFinite(value) ? value : undefined;
}
