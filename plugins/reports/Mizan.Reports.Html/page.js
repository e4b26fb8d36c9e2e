"use strict";
(() => {
  const DAY = 864e5;
  const MOST_DAYS_IN_FULL = 45;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const toMs = (date) => Date.parse(date.length > 10 ? `${date.replace(" ", "T")}${date.length === 13 ? ":00" : ""}Z` : date);
  const toDate = (ms) => new Date(ms).toISOString().slice(0, 19).replace("T", " ");

  /** Where the browser cannot draw in three dimensions, depth is shown by colour alone. */
  function flatten(figure) {
    const deep = figure.data.filter((trace) => trace.type === "scatter3d");
    if (deep.length === 0) return;
    if (document.createElement("canvas").getContext("webgl")) {
      delete figure.layout.xaxis;
      delete figure.layout.yaxis;
      return;
    }
    delete figure.layout.scene;
    for (const trace of deep) {
      trace.type = "scatter";
      trace.marker.size *= 1.7;
      trace.marker.showscale = "colorbar" in trace.marker;
    }
  }

  function dailyMeans(trace) {
    const steps = Math.max(1, Math.round(DAY / trace.dx));
    const y = [];
    for (let start = 0; start < trace.y.length; start += steps) {
      const known = trace.y.slice(start, start + steps).filter((value) => value !== null);
      y.push(known.length ? known.reduce((sum, value) => sum + value) / known.length : null);
    }
    return { ...trace, y, dx: trace.dx * steps, x0: toDate(toMs(trace.x0) + (trace.dx * (steps - 1)) / 2) };
  }

  function between(trace, from, to) {
    const start = toMs(trace.x0);
    const first = Math.max(0, Math.floor((from - start) / trace.dx));
    return { ...trace, y: trace.y.slice(first, Math.max(first, Math.ceil((to - start) / trace.dx) + 1)), x0: toDate(start + first * trace.dx) };
  }

  /** A year of hours is a blur, so it is drawn as daily means until the reader zooms in. */
  async function drawYear(plot, figure, config) {
    const even = figure.data.filter((trace) => trace.dx);
    const start = Math.min(...even.map((trace) => toMs(trace.x0)));
    const end = Math.max(...even.map((trace) => toMs(trace.x0) + trace.dx * trace.y.length));
    const tools = Object.assign(document.createElement("div"), { className: "tools" });
    const note = document.createElement("span");
    let view = [start, end];

    function show(from, to) {
      const length = Math.min(to - from, end - start);
      from = Math.max(start, Math.min(from, end - length));
      view = [from, from + length];
      const isClose = length <= MOST_DAYS_IN_FULL * DAY;
      note.textContent = isClose ? "Drag to zoom; double-click for the year" : "Daily means; drag to zoom in on the hours";
      const data = figure.data.map((trace, i) => ({
        ...(!trace.dx ? trace : isClose ? between(trace, ...view) : dailyMeans(trace)),
        visible: plot.data?.[i].visible ?? true,
      }));
      const layout = structuredClone(figure.layout);
      layout.xaxis.range = view.map(toDate);
      if (!isClose) layout.xaxis.hoverformat = "%-d %b";
      layout.yaxis.fixedrange = true;
      return Plotly.react(plot, data, layout, { ...config, doubleClick: "autosize" });
    }

    const around = (days) => {
      const from = Math.round(((view[0] + view[1]) / 2 - (days * DAY) / 2) / DAY) * DAY;
      return show(from, from + days * DAY);
    };
    const shift = (sign) => show(...view.map((ms) => ms + sign * (view[1] - view[0])));
    const actions = { Year: () => show(start, end), Month: () => around(30), Week: () => around(7), Day: () => around(1), "‹ Earlier": () => shift(-1), "Later ›": () => shift(1) };
    for (const [textContent, onclick] of Object.entries(actions)) tools.append(Object.assign(document.createElement("button"), { textContent, onclick }));
    tools.append(note);
    plot.before(tools);

    await show(start, end);
    plot.on("plotly_relayout", (change) => {
      if (change["xaxis.autorange"]) show(start, end);
      else if (Object.keys(change).some((key) => key.startsWith("xaxis.range"))) show(...plot.layout.xaxis.range.map(toMs));
    });
  }

  async function draw(plot) {
    const figure = JSON.parse(plot.nextElementSibling.textContent);
    const config = {
      responsive: true,
      displaylogo: false,
      modeBarButtonsToRemove: ["select2d", "lasso2d", "autoScale2d", "zoomIn2d", "zoomOut2d"],
      toImageButtonOptions: { filename: plot.id.replace("chart-", ""), scale: 3 },
    };
    flatten(figure);
    if (figure.isDenseInTime && figure.data.some((trace) => trace.dx)) await drawYear(plot, figure, config);
    else await Plotly.newPlot(plot, figure.data, figure.layout, config);
  }

  /** One chart at a time, so that the page answers while the rest are drawn. Three dimensions can take seconds, and come last. */
  async function drawVisible() {
    const isDeep = (plot) => plot.nextElementSibling.textContent.includes('"type":"scatter3d"');
    for (const plot of all(".chart").sort((a, b) => isDeep(a) - isDeep(b))) {
      if (plot.offsetParent === null) continue;
      if (plot.dataset.state === "drawn") Plotly.Plots.resize(plot);
      if (plot.dataset.state) continue;
      plot.dataset.state = "drawing";
      try {
        await draw(plot);
        plot.dataset.state = "drawn";
      } catch (error) {
        plot.textContent = "This chart could not be drawn.";
        console.error(error);
      }
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  const picker = document.querySelector(".picker select");
  function showCase() {
    for (const part of all("[data-case]")) part.hidden = Number(part.dataset.case) !== picker.selectedIndex;
    drawVisible();
  }
  picker?.addEventListener("change", showCase);
  showCase();
})();
