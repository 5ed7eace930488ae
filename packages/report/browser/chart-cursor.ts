/**
 * Lets the pointer choose among a chart's plans. Returns a function that rings the plan at a
 * position of the front.
 */
export function chartCursor(root: Element, onChoose: (at: number) => void): (at: number) => void {
  const layer = root.querySelector<SVGGElement>('.chart [class*="plans_marks"]');
  const svg = layer?.ownerSVGElement;
  if (!layer || !svg) return () => {};
  const places = Array.from(
    layer.querySelectorAll('path'),
    (mark) => mark.transform.baseVal.getItem(0).matrix,
  );
  const ring = (className: string): ((at: number) => void) => {
    const circle = document.createElementNS('http://www.w3.org/2000/svg', 'circle');
    circle.classList.add(className);
    return (at) => {
      circle.setAttribute('cx', String(places[at].e));
      circle.setAttribute('cy', String(places[at].f));
      circle.setAttribute('r', '9');
      layer.append(circle);
    };
  };
  // The nearest, because the points of a long front are too small to hit.
  const nearest = ({ clientX, clientY }: MouseEvent): number => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      layer.getScreenCTM()?.inverse(),
    );
    const distances = places.map(({ e, f }) => Math.hypot(e - x, f - y));
    return distances.reduce((best, distance, at) => (distance < distances[best] ? at : best), 0);
  };

  const hover = ring('hovered');
  svg.classList.add('choosable');
  svg.addEventListener('click', (event) => onChoose(nearest(event)));
  svg.addEventListener('mousemove', (event) =>
    (event.buttons === 1 ? onChoose : hover)(nearest(event)),
  );
  return ring('chosen');
}
