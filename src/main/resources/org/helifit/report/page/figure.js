// Lays out each figure: an SVG with the legend and the frames, and an ECharts chart on top of it.
const WIDTH = 960;
const ROW_HEIGHT = 20;
const STRIP_HEIGHT = 0.3;
const PANEL_HEIGHTS = [340, 290, 190, 135, 100, 80];
const key = layer => JSON.stringify(layer.name);

function drawColourBar(svg, axis, right) {
  const width = 200, steps = 50, left = right - width;
  for (let i = 0; i < steps; i++) {
    const fill = echarts.color.toHex(echarts.color.lerp(i / (steps - 1), palette(axis)));
    draw(svg, 'rect', { x: left + (i * width) / steps, y: 8, width: width / steps + 0.5, height: 10, fill: '#' + fill });
  }
  for (const { at, label } of ticks(axis, 5).filter(tick => tick.label)) {
    write(svg, label, left + (width * (at - axis.min)) / (axis.max - axis.min), 32, { size: 11, anchor: 'middle' });
  }
  write(svg, axis.label, left - 10, 18, { size: 13, anchor: 'end' });
}

/** Gives its height. A click on an entry hides or shows its layers. */
function drawLegend(svg, layers, indent, toggle) {
  const entries = new Map();
  layers.filter(layer => layer.name.length && layer.y.length && !entries.has(key(layer)) && entries.set(key(layer), layer));
  let x = indent, y = 18;
  for (const [name, layer] of entries) {
    const text = shortened(layer.name, 13, 420);
    const width = textWidth(text, 13) + 28;
    if (x + width > WIDTH) [x, y] = [indent, y + 20];
    const entry = draw(svg, 'g', { class: 'key' });
    drawSwatch(entry, layer, x, y - 4);
    write(entry, text, x + 28, y, { size: 13 });
    entry.addEventListener('click', () => entry.setAttribute('opacity', toggle(name) ? 0.3 : 1));
    x += width + 20;
  }
  return entries.size ? y + 8 : 0;
}

/** Draws the titles and frames below this height; gives the placed panels and the whole height. */
function drawPanels(svg, { panels, columns }, start) {
  const size = columns > 3 ? 10.5 : 12;
  const rows = panels.map(panel => panel.y.categories);
  const names = rows.flat();
  const gutter = columns > 4 ? 34 : columns > 3 ? 62 : 68;
  // Rows of categories that all panels share are named once, to the left of the first column.
  const shared = new Set(rows.map(own => JSON.stringify(own))).size === 1;
  const rowNames = Math.min(260, Math.max(0, ...names.map(name => textWidth(name, size))));
  const [first, between] = names.length ? [rowNames + 14, shared ? 14 : rowNames + 14] : [gutter, gutter];
  const width = Math.min(640, (WIDTH - first - 16 * columns - between * (columns - 1)) / columns);
  const indent = columns === 1 ? (WIDTH - width + first) / 2 - 20 : first;
  const peers = Math.max(1, panels[0].layers.filter(layer => layer.kind === 'ROWS').length / 1.7);
  const height = names.length ? ROW_HEIGHT * peers * Math.max(...rows.map(own => own.length)) : PANEL_HEIGHTS[columns - 1];
  const strip = panels.some(panel => panel.strip) ? STRIP_HEIGHT * height + 8 : 0;
  const stacked = width < 300 && panels.some(panel => panel.note.length);
  const above = (panels.some(panel => panel.title.length) ? 26 : 12) + (stacked ? 14 : 0);
  const pitch = above + height + strip + (panels[0].x.categories.length ? 56 : 2 * size + 20);
  const plots = panels.flatMap((panel, i) => {
    const column = i % columns;
    const box = {
      left: Math.round(indent + column * (width + between + 16)) + 0.5, width: Math.round(width),
      top: Math.round(start + Math.floor(i / columns) * pitch + above) + 0.5, height: Math.round(height),
      gutter: names.length ? (column && shared ? 0 : rowNames + 1) : gutter,
    };
    const room = width - (stacked ? 0 : textWidth(panel.note, size) + 8);
    write(svg, shortened(bold(panel.title), size + 1, room), box.left, box.top - (stacked ? 21 : 7), { size: size + 1 });
    write(svg, shortened(panel.note, size, width + 14), box.left + (stacked ? 0 : width), box.top - 7, { size, colour: MUTED, anchor: stacked ? 'start' : 'end' });
    const plot = placed(panel, box);
    const under = { ...box, top: box.top + box.height + 8, height: Math.round(strip - 8) };
    return panel.strip ? [plot, placed(panel.strip, under, plot.x)] : [plot];
  });
  plots.forEach(plot => drawFrame(svg, plot, size));
  return [plots, Math.ceil(start + Math.ceil(panels.length / columns) * pitch)];
}

function chartOption(plots, hidden, top) {
  const sources = [];
  const series = plots.flatMap((plot, index) => plot.layers.filter(layer => !hidden.has(key(layer))).flatMap(layer =>
    SERIES[layer.kind](layer, { ...plot, down: at => plot.down(at) - top }).map(one => {
      sources.push(one.silent ? null : { layer, plot });
      return { ...one, xAxisIndex: index, yAxisIndex: index, zlevel: 0, progressive: 0, emphasis: { disabled: true } };
    })));
  const axis = name => plots.map((plot, gridIndex) => ({
    gridIndex, type: 'value', min: plot[name].min, max: plot[name].max, inverse: name === 'y' && plot.y.scale === 'CATEGORY',
    axisLine: { show: false }, axisTick: { show: false }, axisLabel: { show: false }, splitLine: { show: false },
  }));
  const formatter = found => {
    if (!Array.isArray(found)) return htmlLines(describe(sources[found.seriesIndex], found.dataIndex, true));
    const told = found.filter(hit => sources[hit.seriesIndex]).map(hit => describe(sources[hit.seriesIndex], hit.dataIndex, false));
    return told.length ? htmlLines([told[0][0], ...told.map(lines => lines[1])]) : '';
  };
  const hasCurves = plot => plot.layers.some(layer => ['LINE', 'BAND', 'STEPS'].includes(layer.kind)) && !plot.z;
  return {
    animation: false, series, xAxis: axis('x'), yAxis: axis('y'),
    tooltip: { formatter, confine: true, textStyle: { fontSize: 12, color: INK } },
    grid: plots.map(plot => ({
      left: plot.left, top: plot.top - top, width: plot.width, height: plot.height,
      tooltip: { trigger: hasCurves(plot) ? 'axis' : 'item' },
    })),
  };
}

function save(name, frames, chart, top) {
  const whole = frames.cloneNode(true);
  const series = whole.appendChild(chart.querySelector('svg').cloneNode(true));
  series.removeAttribute('style');
  series.setAttribute('y', top);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(whole)], { type: 'image/svg+xml' }));
  link.download = name + '.svg';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function drawFigure(figure) {
  const element = document.getElementById('fig-' + figure.id);
  const holder = element.querySelector('.plot');
  const frames = draw(holder, 'svg', { width: WIDTH, 'font-family': FONT, style: 'white-space: pre', role: 'img', 'aria-label': element.querySelector('h3').textContent });
  draw(frames, 'rect', { width: '100%', height: '100%', fill: '#fff' });
  const layers = figure.panels.flatMap(panel => [...panel.layers, ...(panel.strip ? panel.strip.layers : [])]);
  const hidden = new Set();
  let top = drawLegend(frames, layers, 68, name => {
    if (!hidden.delete(name)) hidden.add(name);
    redraw();
    return hidden.has(name);
  });
  const cells = layers.filter(layer => layer.kind === 'CELLS');
  if (cells.length) {
    const colours = scaled(figure.panels[0].z, cells.flatMap(layer => layer.z), 0);
    figure.panels.forEach(panel => { panel.z = colours; });
    drawColourBar(frames, colours, WIDTH - 20);
    top = Math.max(top, 34);
  }
  const [plots, height] = drawPanels(frames, figure, top);
  frames.setAttribute('height', height);
  frames.setAttribute('viewBox', `0 0 ${WIDTH} ${height}`);
  const area = holder.appendChild(document.createElement('div'));
  const chart = echarts.init(area, null, { renderer: 'svg', width: WIDTH, height: height - top });
  const redraw = () => chart.setOption(chartOption(plots, hidden, top), true);
  redraw();
  element.querySelector('button').addEventListener('click', () => save(element.id, frames, area, top));
  element.dataset.drawn = 'true';
}

for (const figure of JSON.parse(document.getElementById('figures').textContent)) {
  try {
    drawFigure(figure);
  } catch (failure) {
    // One broken figure must not cost the reader all the later ones.
    console.error(failure);
    document.querySelector(`#fig-${figure.id} .plot`).textContent = 'This figure could not be drawn: ' + failure;
  }
}
