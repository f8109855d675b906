// Follows /events and fills in the page. What users have named only ever goes into text nodes.

import { caption, count, drawCharts, minus } from "./charts.js";

const NO_CURVES = { band: [], sign: [], moments: {} };
const STUDIES_WITHOUT_FILTER = 10;
const SILENCE_MS = 10000;
const RECONNECT_MS = 3000;

const byId = (id) => document.getElementById(id);

let status = null;
let curves = {};
let drawn = null;
let lost = false;
let following = !location.hash;

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** Leaves what has not changed alone, so that it can be selected and copied during a run. */
function fill(target, ...children) {
  const next = target.cloneNode(false);
  next.append(...children);
  if (!next.isEqualNode(target)) {
    target.replaceChildren(...next.childNodes);
  }
}

function duration(seconds) {
  const whole = Math.round(seconds);
  if (whole < 60) {
    return `${whole} s`;
  }
  const minutes = Math.floor(whole / 60);
  return whole < 3600 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const rate = (value) => `${value < 10 ? value.toFixed(2) : count(value)}/s`;
const percent = ({ done, total }) => `${Math.floor((100 * done) / Math.max(1, total))}%`;
const isLive = () => status.state === "running" && !lost;
const subscripted = (name) => name.split("_").map((part, i) => (i ? element("sub", "", part) : part));

function figures(id, entries) {
  const figure = ([name, value]) => element("div", "", element("dt", "", ...subscripted(name)), element("dd", "", value));
  fill(byId(id), ...entries.filter(([, value]) => value).map(figure));
}

/** The address names the chosen study, so that a reload keeps it. */
function chosen() {
  const name = new URLSearchParams(location.hash.slice(1)).get("study");
  return Math.max(0, status.studies.findIndex((study) => study.name === name));
}

function banner() {
  if (lost) {
    return "The connection to helifit is lost, and this is the last state seen. The page keeps trying; ‘helifit status’ tells whether the run goes on.";
  }
  if (status.state === "interrupted") {
    return `The run was interrupted${status.error ? `: ${status.error}` : ""}. Its command resumes it (without --overwrite).`;
  }
  if (status.stall) {
    return `Warning: ${status.stall}.`;
  }
  return status.state === "running" ? "" : "The run is over, and this is its final state. The server stops with it; the full results are in report.html.";
}

function showState() {
  const state = lost ? "connection-lost" : status.state;
  const words = state.replaceAll("-", " ");
  byId("state").className = state;
  fill(byId("state"), words);
  fill(byId("banner"), banner());
  byId("banner").hidden = !banner();
  document.title = `${!lost && isLive() ? percent(status) : words} · helifit`;
}

function showTotals() {
  const { studies, evolution } = status;
  const over = studies.filter(({ stage }) => stage === "done" || stage === "failed").length;
  fill(byId("process"), `process ${status.pid}${status.host && ` on ${status.host}`}`);
  Object.assign(byId("overall"), { max: Math.max(1, status.total), value: status.done });
  figures("totals", [
    ["Evolution", isLive() && evolution.done < evolution.total && `${evolution.done} of ${evolution.total}`],
    ["Replicas", studies.length > 0 && `${count(status.done)} of ${count(status.total)}`],
    ["Restored", status.restored && count(status.restored)],
    ["Studies", studies.length > 1 && `${over} of ${studies.length}`],
    ["Rate", isLive() && (status.rate === null ? "–" : rate(status.rate))],
    ["Elapsed", duration((Date.parse(status.updated) - Date.parse(status.started)) / 1000)],
    ["Left", isLive() && (status.secondsLeft === null ? "–" : duration(status.secondsLeft))],
  ]);
}

function studyRow(index) {
  const row = element("button", "", element("span", "name"), element("span", "muted"), element("progress", ""));
  row.onclick = () => location.replace(`#${new URLSearchParams({ study: status.studies[index].name })}`);
  return row;
}

/** Rows are kept and updated, so that focus and a click under way survive each message. */
function showStudies() {
  const list = byId("studies");
  const fresh = list.children.length !== status.studies.length;
  if (fresh) {
    list.replaceChildren(...status.studies.map((study, index) => studyRow(index)));
  }
  byId("filter").hidden = status.studies.length <= STUDIES_WITHOUT_FILTER;
  const wanted = byId("filter").value.toLowerCase();
  const current = chosen();
  status.studies.forEach((study, index) => {
    const row = list.children[index];
    const [name, stage, bar] = row.children;
    const counting = study.stage === "fitting" || study.stage === "closure";
    fill(name, study.name);
    fill(stage, counting ? `${study.stage} ${percent(study)}` : study.stage);
    Object.assign(bar, { max: Math.max(1, study.total), value: study.done });
    Object.assign(row, { className: study.stage, title: study.name, hidden: !`${study.name} ${study.stage}`.toLowerCase().includes(wanted) });
    row.setAttribute("aria-pressed", index === current);
  });
  // A long list scrolls along with the work, until the reader takes it over.
  const working = status.studies.findIndex(({ stage }) => stage !== "done" && stage !== "failed");
  const top = following ? list.children[working] : fresh && list.children[current];
  if (top) {
    list.scrollTop = top.offsetTop - list.clientHeight / 4;
  }
}

function showLists() {
  const { failures, failureCount, retries, warnings } = status;
  const workers = isLive() ? status.workers : [];
  const item = (lead, ...rest) => element("li", "", element("b", "", lead), ...rest);
  const more = failureCount - failures.length;
  byId("failure-box").hidden = failureCount + retries === 0;
  fill(byId("failure-count"), `${count(failureCount)}, retries ${count(retries)}`);
  fill(
    byId("failures"),
    ...failures.map(({ study, subject, reason }) => item(subject === "study" ? study : `${study}, ${subject}`, reason)),
    ...(more > 0 ? [element("li", "muted", `and ${count(more)} more`)] : []),
  );
  byId("worker-box").hidden = workers.length === 0;
  const remote = workers.filter((worker) => worker.remote).length;
  fill(byId("worker-count"), `${workers.length}${remote ? `, ${remote} remote` : ""}`);
  const doing = ({ task, step, fraction }) => (step ? `${task} (${step}: ${Math.floor(100 * fraction)}%)` : task || "idle");
  const worker = (one) => item(one.name, `${count(one.tasksDone)} tasks done`, element("div", "muted", doing(one)));
  fill(byId("workers"), ...workers.map(worker));
  byId("warning-box").hidden = warnings.length === 0;
  fill(byId("warnings"), ...warnings.map((warning) => element("li", "", warning)));
}

function showChosen() {
  const study = status.studies[chosen()];
  const now = curves[chosen()] ?? NO_CURVES;
  const headline = study?.headline ?? [];
  if (now !== drawn) {
    drawn = now;
    drawCharts(now, headline, byId("times-x").checked);
  }
  fill(byId("basis"), now.sign.length ? `of ${count(now.sign.at(-1)[0])} replicas` : "");
  if (!study) {
    return;
  }
  const pace = isLive() && study.secondsLeft !== null ? [rate(study.rate), `${duration(study.secondsLeft)} left`] : [];
  const estimate = (moment) => minus(`${moment.mean?.toFixed(3) ?? "?"} ± ${moment.std?.toFixed(3) ?? "?"}`);
  fill(byId("chosen"), study.name);
  fill(byId("scale"), headline.length ? `at Q² = ${headline[0].q2} GeV²` : "");
  fill(byId("chosen-progress"), [study.stage, `${count(study.done)} of ${count(study.total)}`, ...pace].join(" · "));
  figures("headlines", [
    ...headline.map((moment) => [caption(moment), estimate(moment)]),
    ["Positive as x → 0", study.positiveFraction === null ? "–" : `${(100 * study.positiveFraction).toFixed(1)}%`],
  ]);
}

function show() {
  if (status || lost) {
    showState();
  }
  if (status) {
    showTotals();
    showStudies();
    showLists();
    showChosen();
  }
}

function connect() {
  const source = new EventSource("events");
  let silence;
  const hangUp = () => {
    clearTimeout(silence);
    source.close();
  };
  // A dead tunnel raises no error, but the server never falls silent for long.
  const giveUp = () => {
    hangUp();
    lost = true;
    show();
    setTimeout(connect, RECONNECT_MS);
  };
  source.onerror = giveUp;
  source.onmessage = ({ data }) => {
    clearTimeout(silence);
    silence = setTimeout(giveUp, SILENCE_MS);
    lost = false;
    status = JSON.parse(data);
    curves = { ...curves, ...status.curves };
    if (status.state !== "running") {
      hangUp();
    }
    show();
  };
}

addEventListener("hashchange", show);
for (const takeOver of ["pointerenter", "focusin"]) {
  byId("studies").addEventListener(takeOver, () => (following = false));
}
byId("filter").oninput = show;
byId("times-x").onchange = () => {
  drawn = null;
  show();
};
connect();
