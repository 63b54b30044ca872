import type L from 'leaflet';

/** Part of a drawing. `looks` holds everything that its layers show or that their handlers rely on. */
export interface Part {
  looks: string;
  layers: () => (L.Marker | L.Polyline)[];
}

export interface KeptLayers {
  show: (parts: readonly Part[]) => void;
  remove: () => void;
}

/** Redraws only the parts that changed, so that an edit of a long route is quick and ends no drag elsewhere. */
export function keptLayers(map: L.Map): KeptLayers {
  let shown: { looks: string; layers: (L.Marker | L.Polyline)[] }[] = [];
  function show(parts: readonly Part[]): void {
    const before = shown;
    shown = parts.map(({ looks, layers: make }, index) => {
      const old = before[index];
      if (old?.looks === looks) return old;
      const layers = make();
      for (const [at, layer] of layers.entries()) {
        const [element, replaced] = [layer.addTo(map).getElement(), old?.layers[at]?.getElement()];
        // The page's order decides what lies on top.
        if (element && replaced?.parentNode === element.parentNode) replaced.before(element);
      }
      return { looks, layers };
    });
    for (const [index, old] of before.entries())
      if (old !== shown[index]) old.layers.forEach((layer) => layer.remove());
  }
  return { show, remove: () => show([]) };
}
