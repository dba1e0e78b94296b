import Graph from 'graphology';
import Sigma from 'sigma';
import type { Selection } from '../group/selection';
import type { Dot, Line } from './drawing';
import type { Palette } from './palette';

export type Renderer = Sigma<Dot, Line>;

export function canDraw(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

export function createRenderer(
  container: HTMLElement,
  palette: Palette,
  onSelect: (selection: Selection | undefined) => void,
): Renderer {
  const isNamed = ({ named }: Dot, { isHovered }: { isHovered: boolean }): 'visible' | 'hidden' =>
    named || isHovered ? 'visible' : 'hidden';
  const renderer: Renderer = new Sigma(new Graph<Dot, Line>(), container, {
    settings: {
      itemSizesReference: 'screen',
      zoomToSizeRatioFunction: Math.sqrt,
      enableCameraRotation: false,
      minCameraRatio: 0.02,
      maxCameraRatio: 2,
      minEdgeThickness: 0.5,
      nodePickingPadding: 3,
      edgePickingPadding: 4,
      stagePadding: 40,
      allowInvalidContainer: true,
      // The page must still scroll when the pointer, or a thumb, is over the map.
      gestureTarget: 'shared',
    },
    styles: {
      nodes: {
        x: { attribute: 'x' },
        y: { attribute: 'y' },
        size: { attribute: 'size' },
        color: { attribute: 'color' },
        zIndex: { attribute: 'layer' },
        depth: (dot, state) => (isNamed(dot, state) === 'visible' ? 'topNodes' : 'nodes'),
        cursor: 'pointer',
        label: { attribute: 'label' },
        labelColor: palette.label,
        labelFont: getComputedStyle(container).fontFamily,
        labelSize: 13,
        labelPosition: 'above',
        labelVisibility: isNamed,
        backdropVisibility: isNamed,
        backdropColor: palette.backdrop,
        backdropBorderColor: palette.person,
        backdropBorderWidth: 1,
        backdropPadding: 4,
      },
      edges: {
        size: { attribute: 'size' },
        color: { attribute: 'color' },
        zIndex: { attribute: 'layer' },
        cursor: ({ abusive }) => (abusive ? 'pointer' : 'default'),
      },
    },
  });
  renderer.on('clickNode', ({ node }) => onSelect({ kind: 'person', pseudonym: node }));
  renderer.on('clickStage', () => onSelect(undefined));
  renderer.on('clickEdge', ({ edge }) => {
    const [between, and] = renderer.getGraph().extremities(edge);
    onSelect(
      renderer.getGraph().getEdgeAttribute(edge, 'abusive') ? { kind: 'pair', between, and } : undefined,
    );
  });
  return renderer;
}
