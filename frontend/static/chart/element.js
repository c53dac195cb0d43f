// <ascertain-chart>: draws the JSON in its "spec" property, with a title, a caption and download buttons.
(charts => {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const REST_MS = 150;
  const TEMPLATE = `
    <style>
      :host { display: flex; flex-direction: column; min-width: 0; font-family: ${charts.FONT}; break-inside: avoid; }
      :host([hidden]) { display: none; }
      h2 { margin: 0; font-size: 1.05rem; font-weight: 600; line-height: 1.3; overflow-wrap: anywhere; }
      p { margin: 2px 0 0; font-size: .82rem; line-height: 1.35; color: var(--faint); overflow-wrap: anywhere; }
      .plot { position: relative; height: var(--chart-height, 340px); margin: 6px 0; }
      .readout { position: absolute; z-index: 1; padding: 5px 8px; border-radius: 5px; font-size: .75rem; white-space: pre;
        color: #fff; background: #000c; pointer-events: none; }
      .foot { display: flex; flex-wrap: wrap; gap: 4px 12px; align-items: flex-start; }
      .caption { flex: 1 1 260px; font-size: .72rem; }
      button { font: inherit; font-size: .75rem; padding: 4px 9px; min-height: 26px; cursor: pointer; color: inherit;
        background: none; border: 1px solid var(--faint); border-radius: 5px; }
      button:hover { background: var(--grid); }
      .printed { display: none; }
      @media print { div { display: none !important; } .printed { display: block; margin: 0; } .printed canvas { width: 100%; } }
    </style>
    <div><h2></h2><p class="subtitle"></p></div>
    <div class="plot"><canvas role="img"></canvas><div class="readout" hidden></div></div>
    <div class="foot">
      <p class="caption"></p>
      <span class="buttons">
        <button class="reset" hidden>Reset zoom</button>
        <button class="png">PNG</button>
        <button class="csv">CSV</button>
      </span>
    </div>
    <figure class="printed"></figure>`;

  const same = (a, b) => a === b || (a instanceof Object && b instanceof Object && (Array.isArray(a)
    ? a.length === b.length && a.every((value, index) => same(value, b[index]))
    : Object.keys({ ...a, ...b }).every(key => same(a[key], b[key]))));

  /** Chart.js keeps the point objects of a dataset that it knows, which is quick, but it keeps their style too. */
  const refill = (known, dataset) => {
    const style = ({ data, trace, ...rest }) => rest;
    return known && same(style(known), style(dataset)) ? Object.assign(known, dataset) : dataset;
  };

  class AscertainChart extends HTMLElement {
    #spec = null;
    #zoom = null;
    #chart = null;
    #waiting = 0;
    // Observers keep these two, since asking for them would lay out the page once for each chart.
    #width = 0;
    #inView = true;
    #redraw = () => this.#draw();
    // A canvas does not follow the printed page's layout, so a picture of the chart stands in for it.
    #print = () => this.#spec && this.#part('.printed').replaceChildren(charts.image(this.#spec, this.#zoom, 560, 235));
    #resizes = new ResizeObserver(() => requestAnimationFrame(() => {
      if (this.clientWidth === this.#width) return;
      this.#width = this.clientWidth;
      this.#draw();
    }));
    #scrolls = new IntersectionObserver(entries => { this.#inView = entries.at(-1).isIntersecting; });

    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = TEMPLATE;
      this.#part('.reset').onclick = () => {
        this.#zoom = null;
        this.#draw();
      };
      this.#part('.png').onclick = () => charts.image(this.#spec, this.#zoom).toBlob(blob => charts.save(blob, this.#spec.title, 'png'));
      this.#part('.csv').onclick = () => charts.save(new Blob([charts.csv(this.#spec)], { type: 'text/csv' }), this.#spec.title, 'csv');
    }

    set spec(json) {
      const spec = JSON.parse(json);
      const before = this.#spec;
      if (!same(spec.x, before?.x)) this.#zoom = null;
      this.#spec = spec;
      this.#write();
      if (this.#chart && same({ ...spec, caption: '' }, { ...before, caption: '' })) return;
      // Charts that are out of view wait until a slider rests, so that those in view can follow it.
      clearTimeout(this.#waiting);
      if (this.#chart && !this.#inView) this.#waiting = setTimeout(this.#redraw, REST_MS);
      else this.#draw();
    }

    /** The server sets "pieces", "piece0", "piece1" and so on with this, in any order. Joined, they are the spec. */
    set revision(unused) {
      queueMicrotask(() => { this.spec = Array.from({ length: this.pieces }, (piece, index) => this[`piece${index}`]).join(''); });
    }

    /** The Chart.js instance, up to date. */
    get chart() {
      if (this.#waiting) this.#draw();
      return this.#chart;
    }

    get spec() {
      return this.#spec && JSON.stringify(this.#spec);
    }

    /** The x range that is zoomed to, or null. */
    get zoom() {
      return this.#zoom;
    }

    set zoom(range) {
      this.#zoom = range;
      this.#draw();
    }

    connectedCallback() {
      // A property may have been set before this script defined the element.
      ['spec', 'revision'].filter(name => Object.hasOwn(this, name)).forEach(name => {
        const early = this[name];
        delete this[name];
        this[name] = early;
      });
      dark.addEventListener('change', this.#redraw);
      addEventListener('beforeprint', this.#print);
      this.#resizes.observe(this);
      this.#scrolls.observe(this);
      this.#draw();
    }

    disconnectedCallback() {
      dark.removeEventListener('change', this.#redraw);
      removeEventListener('beforeprint', this.#print);
      this.#resizes.disconnect();
      this.#scrolls.disconnect();
      this.#chart?.destroy();
      this.#chart = null;
    }

    #part(selector) {
      return this.shadowRoot.querySelector(selector);
    }

    #write() {
      const spec = this.#spec;
      this.#part('h2').textContent = spec.title;
      this.#part('.subtitle').textContent = spec.subtitle;
      this.#part('.caption').textContent = spec.caption ?? '';
      this.#part('.png').ariaLabel = `Download as PNG: ${spec.title}`;
      this.#part('.csv').ariaLabel = `Download as CSV: ${spec.title}`;
      const labels = [...new Set([spec.surface?.scale.title ?? [], ...spec.traces.map(trace => trace.label)].flat())].join(', ');
      this.#part('canvas').ariaLabel = `${spec.title}. ${spec.subtitle}. It shows: ${labels}. The CSV button gives its numbers.`;
    }

    #draw() {
      clearTimeout(this.#waiting);
      this.#waiting = 0;
      const spec = this.#spec;
      if (!spec || !this.isConnected) return;
      const colours = dark.matches ? charts.DARK : charts.LIGHT;
      this.style.setProperty('--faint', colours.faint);
      this.style.setProperty('--grid', colours.grid);
      this.#part('.reset').hidden = !this.#zoom;
      if (!this.#chart) this.#width = this.clientWidth;
      const config = charts.config(spec, colours, this.#width, this.#zoom, ({ chart }) => {
        this.#zoom = { min: chart.scales.x.min, max: chart.scales.x.max };
        queueMicrotask(this.#redraw);
      });
      if (this.#chart) {
        const datasets = config.data.datasets.map((dataset, index) => refill(this.#chart.data.datasets[index], dataset));
        this.#chart.data = { ...config.data, datasets };
        this.#chart.options = config.options;
        this.#chart.update('none');
      } else {
        this.#chart = new Chart(this.#part('canvas'), config);
      }
    }
  }

  if (!customElements.get('ascertain-chart')) customElements.define('ascertain-chart', AscertainChart);
})(window.AscertainCharts);
