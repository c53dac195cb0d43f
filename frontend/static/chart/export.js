// A chart as a PNG that stands alone, and its numbers as CSV.
(charts => {
  const SHARPNESS = 2;

  const wrap = (ctx, text, width) => text.split(' ').reduce((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`.trim();
    return ctx.measureText(longer).width > width ? [...lines, word] : [...lines.slice(0, -1), longer];
  }, ['']);

  /** Always light, and of the given size whatever the screen. */
  charts.image = (spec, zoom, width = 1000, plotHeight = 480) => {
    const small = width < 1000;
    const margin = small ? 6 : 24;
    const colours = charts.LIGHT;
    const plot = Object.assign(document.createElement('canvas'), { width: width - 2 * margin, height: plotHeight });
    const config = charts.config(spec, colours, plot.width, zoom);
    Object.assign(config.options, { responsive: false, devicePixelRatio: SHARPNESS });
    const chart = new Chart(plot, config);

    const image = document.createElement('canvas');
    const ctx = image.getContext('2d');
    const block = (text, size, weight, colour) => {
      const font = `${weight} ${size}px ${charts.FONT}`;
      ctx.font = font;
      return text ? wrap(ctx, text, width - 2 * margin).map(line => ({ line, font, colour, height: size * 1.4 })) : [];
    };
    const above = [...block(spec.title, small ? 15 : 22, 600, colours.text), ...block(spec.subtitle, small ? 12 : 14, 400, colours.faint)];
    const below = block(`${spec.caption ?? ''} Made with Ascertain.`, small ? 10 : 12, 400, colours.faint);
    const height = [...above, ...below].reduce((sum, item) => sum + item.height, 2 * margin + plotHeight + 16);
    Object.assign(image, { width: width * SHARPNESS, height: Math.ceil(height) * SHARPNESS });
    ctx.scale(SHARPNESS, SHARPNESS);
    ctx.fillStyle = colours.paper;
    ctx.fillRect(0, 0, width, height + 1);
    ctx.textBaseline = 'top';
    let y = margin;
    const write = item => {
      Object.assign(ctx, { font: item.font, fillStyle: item.colour });
      ctx.fillText(item.line, margin, y);
      y += item.height;
    };
    above.forEach(write);
    ctx.drawImage(plot, margin, y + 8, width - 2 * margin, plotHeight);
    y += plotHeight + 16;
    below.forEach(write);
    chart.destroy();
    return image;
  };

  const traceRows = spec => spec.traces.flatMap(trace => (trace.y ?? trace.lower).map((unused, index) => [
    trace.label,
    spec.x.kind === 'date' ? charts.isoDate(charts.xOf(trace, index)) : charts.xOf(trace, index),
    trace.y?.[index], trace.lower?.[index], trace.upper?.[index], trace.remarks?.[index],
  ]));

  const surfaceRows = spec => [spec.surface, spec.surface.overlay].filter(Boolean)
    .flatMap(({ scale, columns, values, unit }) => values.map((value, index) => [
      scale.title,
      charts.gridValue(spec.x, index % columns, columns),
      charts.gridValue(spec.y, Math.floor(index / columns), values.length / columns),
      +(value * unit).toPrecision(8),
    ]));

  /** The drawn values, one row each, under a header row. */
  charts.rows = spec => {
    const axes = ['series', spec.x.kind === 'date' ? 'date' : spec.x.title || 'x', spec.y.title || 'value'];
    return spec.surface
      ? [[...axes, 'value'], ...surfaceRows(spec), ...traceRows(spec).map(row => row.slice(0, 4))]
      : [[...axes, 'lower', 'upper', 'remark'], ...traceRows(spec)];
  };

  // Text that a spreadsheet would run as a formula gets a leading apostrophe.
  const cell = value => {
    if (typeof value !== 'string') return value ?? '';
    const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  charts.csv = spec => charts.rows(spec).map(row => row.map(cell).join(',')).join('\n') + '\n';

  charts.save = (blob, title, extension) => {
    const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '').slice(0, 80) || 'chart';
    const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: `${name}.${extension}` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  };
})(window.AscertainCharts);
