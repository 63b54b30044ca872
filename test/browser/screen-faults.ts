/**
 * Runs in the page, once axe is there: the serious faults of the screen as it stands, in both palettes.
 * The top bar and the chart cost as much as most panels, so they are judged only `withFrame`.
 */
export async function screenFaults({ withFrame }) {
  const { documentElement: root } = document;
  const scope = document.querySelector('dialog[open]') ?? document.querySelector(withFrame ? 'html' : '.side') ?? root;
  const faults = [];
  function note({ violations }, palette) {
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        faults.push(`${id} by ${palette} (${nodes.length}): ${nodes[0].html.slice(0, 150)}`);
  }

  /** All that the contrast of an element's text rests on. */
  function lookOf(element) {
    const { color, fontSize, fontWeight } = getComputedStyle(element);
    const grounds = new Set();
    for (let layer = element; layer; layer = layer.parentElement) {
      const { backgroundColor, opacity } = getComputedStyle(layer);
      grounds.add(`${backgroundColor} ${opacity}`);
    }
    return [color, fontSize, fontWeight, ...grounds].join();
  }

  // Contrast takes axe three times as long as all its other rules, so it is given one text of each look, until it passes.
  const passed = (window.passedLooks ??= new Set());
  const hasText = (element) =>
    element.value || [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && /\w/.test(node.data));
  const texts = [...scope.querySelectorAll(':not(svg *)')].filter((one) => hasText(one) && one.checkVisibility());
  for (const palette of ['night', 'day']) {
    root.dataset.palette = palette;
    const byLook = new Map(texts.map((text) => [lookOf(text), text]));
    const fresh = [...byLook].filter(([look]) => !passed.has(look)).map(([, text]) => text);
    if (fresh.length === 0) continue;
    const results = await window.axe.run(fresh, { runOnly: ['color-contrast'], elementRef: true, selectors: false });
    for (const { element } of results.passes.flatMap(({ nodes }) => nodes)) passed.add(lookOf(element));
    note(results, palette);
  }
  const rules = { 'color-contrast': { enabled: false }, 'target-size': { enabled: true } };
  note(await window.axe.run(scope, { rules, resultTypes: ['violations'], selectors: false }), 'day');

  for (const part of [root, ...document.querySelectorAll('.top-bar, .tabs, .panel, dialog[open]')])
    if (part.scrollWidth > part.clientWidth) faults.push(`${part.className || 'the page'} overflows sideways`);
  const side = document.querySelector('.side');
  if (side && Math.abs(side.getBoundingClientRect().bottom - innerHeight) > 1)
    faults.push('the panel does not end at the foot of the window');
  return faults;
}
