import { useComputedColorScheme } from '@mantine/core';

/** None is red, which is kept for abuse. Neighbours in the list differ in lightness as well as hue. */
const COMMUNITIES = [
  '#2f7ed8',
  '#e69f00',
  '#0f9d78',
  '#a05fd0',
  '#5fc0e8',
  '#8c6d3f',
  '#9bbb2f',
  '#e08ac0',
  '#4a55a8',
  '#147d8a',
];

/** WebGL cannot read CSS variables, so the map has its own colours for each scheme. */
const PALETTES = {
  light: {
    person: '#98a2ad',
    involved: '#4b5563',
    edge: '#dde2e8',
    faded: '#eef1f4',
    abuse: '#d92d20',
    banter: '#f0908a',
    label: '#1f2933',
    backdrop: '#ffffff',
  },
  dark: {
    person: '#6b7480',
    involved: '#c5ccd6',
    edge: '#3b424b',
    faded: '#2e333a',
    abuse: '#ff5a4f',
    banter: '#a85853',
    label: '#eef1f4',
    backdrop: '#14171b',
  },
};

export type Palette = (typeof PALETTES)['light'];

export function usePalette(): Palette {
  return PALETTES[useComputedColorScheme('light', { getInitialValueInEffect: false })];
}

export function colourOf(community: number | null, palette: Palette): string {
  return (community !== null && COMMUNITIES[(community - 1) % COMMUNITIES.length]) || palette.person;
}
