import type { Coordinates } from 'sigma/types';
import type { Renderer } from './renderer';

/** Less than this is a click with an unsteady hand. */
const LEAST_PIXELS = 4;

/**
 * While a large map is dragged, slides the picture already drawn, and draws it again on release. Sliding costs the
 * same for any number of people, even on a school computer with no graphics card.
 */
export function slideWhenDragged(renderer: Renderer, isLarge: () => boolean): void {
  const mouse = renderer.getMouseCaptor();
  const picture = renderer.getStageCanvas().style;
  const pointerLayer = renderer.getMouseLayer().style;
  let grip: Coordinates | undefined;
  let isSliding = false;

  mouse.on('mousedown', ({ x, y }) => {
    grip = mouse.isMouseDown && isLarge() ? { x, y } : undefined;
  });

  mouse.on('mousemovebody', (event) => {
    if (!grip) return;
    event.preventSigmaDefault();
    const [right, down] = [event.x - grip.x, event.y - grip.y];
    isSliding ||= Math.hypot(right, down) >= LEAST_PIXELS;
    if (!isSliding) return;
    picture.translate = `${right}px ${down}px`;
    // Passing over a person would draw their label, and the whole map with it.
    pointerLayer.pointerEvents = 'none';
  });

  mouse.on('mouseup', (release) => {
    if (grip && isSliding) {
      const [from, to] = [renderer.viewportToFramedGraph(grip), renderer.viewportToFramedGraph(release)];
      renderer.getCamera().updateState(({ x, y }) => ({ x: x + from.x - to.x, y: y + from.y - to.y }));
      pointerLayer.pointerEvents = '';
      renderer.once('afterRender', () => (picture.translate = ''));
      renderer.scheduleRender();
    }
    grip = undefined;
    isSliding = false;
  });
}
