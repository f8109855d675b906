// The three charts. All text in them, tooltips too, is drawn on the canvas and never parsed as HTML.

const SYMBOLS = { spin: "½ΔΣ + ΔG", Sigma: "ΔΣ", g: "ΔG", a8: "a₈" };
const STYLES = [
  { colour: "#0072b2", dash: "solid" },
  { colour: "#d55e00", dash: "dashed" },
  { colour: "#009e73", dash: "dotted" },
  { colour: "#cc79a7", dash: "solid" },
];

const BLUE = "#0072b2";
const INK = "#46515e";
const RICH = { sub: { fontSize: 9, padding: [6, 0, 0, 0] }, base: { fontSize: 12 } };

export const minus = (text) => String(text).replaceAll("-", "−");
export const count = (value) => Math.round(value).toLocaleString("en-US");
const superscript = (power) => String(power).replace(/./g, (c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻");
const subscripted = (name) => name.replace(/(.)_(.)/, "{base|$1}{sub|$2}");

function short(value) {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) {
    return minus(Number(value.toPrecision(4)));
  }
  const [digits, power] = value.toExponential(2).split("e");
  const lead = minus(`${Number(digits)}×`.replace(/^(-?)1×/, "$1"));
  return `${lead}10${superscript(Number(power))}`;
}

const decade = (x) => {
  const power = Math.log10(x);
  return Math.abs(power - Math.round(power)) < 1e-6 ? `10${superscript(Math.round(power))}` : "";
};

const axis = (name, nameGap, further) => ({
  type: "value",
  name,
  nameGap,
  nameLocation: "middle",
  nameTextStyle: { color: INK, fontSize: 13 },
  axisLine: { onZero: false, lineStyle: { color: INK } },
  splitLine: { lineStyle: { color: "#e9edf2" } },
  axisLabel: { formatter: short, hideOverlap: true },
  ...further,
});

/** A line through rows [at, mean, error], in its band. */
function banded(rows, { name, colour, dash }) {
  const known = rows.filter((row) => row[1] !== null).map(([at, mean, error]) => [at, mean, error ?? 0]);
  const edges = known.map(([at, mean, error]) => [at, mean - error, mean + error]);
  const outline = [...edges.map(([at, low]) => [at, low]), ...edges.map(([at, , high]) => [at, high]).reverse()];
  const area = (item, api) => {
    if (item.dataIndex > 0) {
      return null;
    }
    const points = outline.map((point) => api.coord(point));
    // One point has no area, and gets an error bar.
    return known.length === 1
      ? { type: "polyline", shape: { points }, style: { stroke: colour, lineWidth: 8, opacity: 0.25 } }
      : { type: "polygon", shape: { points }, style: { fill: colour, opacity: 0.18 } };
  };
  return [
    {
      type: "line",
      name,
      color: colour,
      data: known,
      lineStyle: { type: dash, width: 2 },
      showSymbol: known.length < 3,
      symbol: "circle",
      symbolSize: 7,
      // Without it, ECharts 5.3 warns when the pointer marks a point.
      zlevel: 0,
    },
    {
      type: "custom",
      name,
      color: colour,
      data: edges,
      encode: { x: 0, y: [1, 2] },
      renderItem: area,
      clip: true,
      silent: true,
      tooltip: { show: false },
    },
  ];
}

function draw(id, curves, describe, options) {
  const element = document.getElementById(id);
  let chart = echarts.getInstanceByDom(element);
  if (!chart) {
    chart = echarts.init(element);
    new ResizeObserver(() => chart.resize()).observe(element);
  }
  const empty = curves.every(([rows]) => rows.length === 0);
  const lines = (items) =>
    items.map(({ seriesName, data }) => `${seriesName.replace("_", "")} = ${short(data[1])} ± ${short(data[2])}`);
  chart.setOption(
    {
      animation: false,
      textStyle: { fontFamily: "system-ui, sans-serif" },
      title: { show: empty, text: "No replicas yet", left: "center", top: "40%", textStyle: { color: INK, fontSize: 14, fontWeight: "normal" } },
      grid: { left: 72, right: 24, top: 30, bottom: 44 },
      tooltip: {
        trigger: "axis",
        renderMode: "richText",
        confine: true,
        formatter: (items) => [describe(items[0].data[0]), ...lines(items)].join("\n"),
      },
      ...options,
      xAxis: { ...options.xAxis, show: !empty },
      yAxis: { ...options.yAxis, show: !empty },
      series: curves.flatMap(([rows, style]) => banded(rows, style)),
    },
    { replaceMerge: ["series"] },
  );
}

function drawBand(band, timesX) {
  const rows = timesX ? band.map(([x, mean, std]) => [x, x * mean, x * std]) : band;
  const name = timesX ? "x g₁ᵖ" : "g₁ᵖ";
  // Whole decades, where the axis has its ticks.
  const powers = band.length ? band.map(([x]) => Math.log10(x)) : [-5, -1];
  const min = 10 ** Math.floor(Math.min(...powers) + 1e-9);
  const max = 10 ** Math.ceil(Math.max(...powers) - 1e-9);
  draw("band", [[rows, { name, colour: BLUE }]], (x) => `x = ${short(x)}`, {
    grid: { left: 84, right: 24, top: 16, bottom: 44 },
    xAxis: axis("x", 28, { type: "log", min, max, axisLabel: { formatter: decade, fontSize: 13, margin: 12 } }),
    yAxis: axis(name, 64),
  });
}

const bound = (x) => (x < 0.01 ? minus(x.toExponential()) : x);

/** A moment of a study's headline, with its range. */
export const caption = ({ name, from, to }) => `${SYMBOLS[name] ?? name}, ${bound(from)} < x < ${bound(to)}`;

function drawMoments(moments, headline) {
  const curves = headline.map((moment, i) => [moments[moment.label] ?? [], { name: caption(moment), ...STYLES[i % STYLES.length] }]);
  draw("moments", curves, (seconds) => `after ${seconds.toFixed(1)} s`, {
    grid: { left: 68, right: 24, top: 56, bottom: 44 },
    legend: { top: 4, itemGap: 6, right: 16, itemWidth: 28, itemStyle: { opacity: 0 }, formatter: subscripted, textStyle: { rich: RICH } },
    xAxis: axis("seconds since the start", 26, { scale: true }),
    yAxis: axis("moment", 48, { scale: true }),
  });
}

function drawSign(sign) {
  // A DGLAP fit has no asymptotic sign.
  document.getElementById("sign").parentElement.style.visibility = sign.some(([, p]) => p === null) ? "hidden" : "";
  const rows = sign.map(([replicas, p]) => [replicas, 100 * p, 100 * Math.sqrt((p * (1 - p)) / replicas)]);
  draw("sign", [[rows, { name: "positive (%)", colour: BLUE }]], (replicas) => `${count(replicas)} replicas`, {
    xAxis: axis("replicas", 26, { splitNumber: 4, axisLabel: { formatter: count, hideOverlap: true } }),
    yAxis: axis("positive (%)", 48, {
      axisLabel: { showMinLabel: false, showMaxLabel: false },
      min: (range) => Math.max(0, range.min - 0.5),
      max: (range) => Math.min(100, range.max + 0.5),
    }),
  });
}

export function drawCharts(curves, headline, timesX) {
  drawBand(curves.band, timesX);
  drawMoments(curves.moments, headline);
  drawSign(curves.sign);
}
