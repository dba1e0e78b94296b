import { ActionIcon, Badge, Box } from '@mantine/core';
import { IconFocusCentered, IconMinus, IconPhotoOff, IconPlus } from '@tabler/icons-react';
import type { GroupGraph } from '@upstander/contracts';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Empty } from '../../ui';
import { peopleIn, type Selection, type View } from '../group/selection';
import { countPeople } from '../wording';
import { drawingOf } from './drawing';
import { usePalette } from './palette';
import { canDraw, createRenderer, type Renderer } from './renderer';
import { slideWhenDragged } from './slide';
import { useLayout } from './use-layout';

/** Past this many, a drag slides the picture, and edges are left out while it zooms. */
const MANY_EDGES = 2_000;

const CONTROLS = [
  { label: 'Zoom in', icon: IconPlus, move: 'zoomIn' },
  { label: 'Zoom out', icon: IconMinus, move: 'zoomOut' },
  { label: 'Show everyone', icon: IconFocusCentered, move: 'reset' },
] as const;

interface NetworkMapProps {
  graph: GroupGraph;
  view: View;
  focus: number | undefined;
  selection: Selection | undefined;
  onSelect: (selection: Selection | undefined) => void;
}

export function NetworkMap({ graph, view, focus, selection, onSelect }: NetworkMapProps): ReactNode {
  const [drawable] = useState(canDraw);
  const container = useRef<HTMLDivElement>(null);
  const renderer = useRef<Renderer>(undefined);
  const palette = usePalette();
  const layout = useLayout(graph);
  const select = useEffectEvent(onSelect);

  useEffect(() => {
    if (!container.current) return;
    const created = createRenderer(container.current, palette, (chosen) => select(chosen));
    slideWhenDragged(created, () => created.getGraph().size > MANY_EDGES);
    renderer.current = created;
    // Sigma follows the window's size, but not its own container's.
    const resizing = new ResizeObserver(() => created.scheduleRefresh());
    resizing.observe(container.current);
    return () => {
      resizing.disconnect();
      created.kill();
    };
  }, [palette]);

  useEffect(() => {
    if (!layout || layout === 'failed') return;
    renderer.current
      ?.setSettings({ enableEdgeEvents: view === 'abuse', hideEdgesOnMove: graph.edges.length > MANY_EDGES })
      .setGraph(drawingOf({ graph, layout, palette, view, focus, chosen: peopleIn(selection) }));
  }, [graph, layout, palette, view, focus, selection]);

  if (!drawable || layout === 'failed') {
    return (
      <Empty title="This browser cannot draw the map" icon={IconPhotoOff}>
        Choose Table above for the same facts.
      </Empty>
    );
  }
  return (
    <Box pos="relative">
      <Box
        ref={container}
        h={{ base: 380, sm: 620 }}
        role="img"
        aria-label={`A map of ${countPeople(graph.people.length)}. Choose Table above for the same facts.`}
        aria-busy={!layout?.settled}
      />
      {!layout?.settled && (
        <Badge variant="default" pos="absolute" top={12} left={12}>
          Arranging…
        </Badge>
      )}
      <ActionIcon.Group orientation="vertical" pos="absolute" top={12} right={12}>
        {CONTROLS.map(({ label, icon: Icon, move }) => (
          <ActionIcon
            key={move}
            variant="default"
            size="lg"
            aria-label={label}
            onClick={() => void renderer.current?.getCamera()[move]()}
          >
            <Icon size={18} aria-hidden />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
    </Box>
  );
}
