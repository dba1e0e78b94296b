import {
  createTheme,
  darken,
  lighten,
  luminance,
  type CSSVariablesResolver,
  type MantineColorsTuple,
} from '@mantine/core';

/** A little over the 4.5 of WCAG AA, so that text also passes on the canvas and on a hovered row. */
const LEAST_CONTRAST = 5.2;

// prettier-ignore
const COLORS = {
  harbor: ['#eef8f6', '#dbefeb', '#b3ded7', '#87ccc2', '#5fb9ad', '#3aa498', '#1f8a80', '#17756d', '#12615b', '#0e4d49'],
  gray: ['#f8f7f4', '#f0efea', '#e7e5df', '#dcdad3', '#c9c7bf', '#a9aaa4', '#80847f', '#4c5351', '#343b3a', '#1f2626'],
  dark: ['#e2e8e7', '#c0caca', '#a0adad', '#748283', '#3d494a', '#323d3e', '#263031', '#1c2425', '#171e1f', '#101516'],
} satisfies Record<string, MantineColorsTuple>;

const FONT = 'Inter, ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

export const theme = createTheme({
  colors: COLORS,
  primaryColor: 'harbor',
  primaryShade: 7,
  black: COLORS.gray[9],
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: FONT,
  headings: {
    fontFamily: FONT,
    fontWeight: '650',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1.0625rem' }, h3: { fontSize: '0.9375rem' } },
  },
  components: {
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600, fz: 'xs', lts: 0, px: 7 } },
    Card: { defaultProps: { withBorder: true, bg: 'var(--mantine-color-body)' } },
    CloseButton: { defaultProps: { 'aria-label': 'Close' } },
    Modal: { defaultProps: { centered: true }, styles: { title: { fontWeight: 650 } } },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
  },
});

/** Moves a colour away from the one it is seen against, until text in either can be read on the other. */
function apart(color: string, against: string): string {
  const [own, other] = [luminance(color) + 0.05, luminance(against) + 0.05];
  if (Math.max(own / other, other / own) >= LEAST_CONTRAST) return color;
  return apart(other > 0.3 ? darken(color, 0.05) : lighten(color, 0.05), against);
}

function variablesFor(
  name: string,
  filled: string,
  tint: string,
  hover: string,
  ink: string,
): [string, string][] {
  const solid = apart(filled, '#fff');
  const text = apart(ink, tint);
  return Object.entries({
    filled: solid,
    'filled-hover': darken(solid, 0.1),
    light: tint,
    'light-hover': hover,
    'light-color': text,
    outline: text,
    text,
  }).map(([use, value]) => [`--mantine-color-${name}-${use}`, value]);
}

/** Several of Mantine's own pairs of text and background fall short of WCAG AA. */
export const readableColors: CSSVariablesResolver = ({ colors }) => {
  const palettes = Object.entries(colors).filter(([name]) => name !== 'dark');
  const light = palettes.flatMap(([name, shades]) =>
    variablesFor(name, shades[7], lighten(shades[1], 0.25), shades[1], shades[8]),
  );
  const dark = palettes.flatMap(([name, shades]) => {
    const base = shades[name === 'gray' ? 6 : 8];
    return variablesFor(name, shades[7], darken(base, 0.62), darken(base, 0.55), shades[2]);
  });
  return {
    variables: {},
    light: {
      ...Object.fromEntries(light),
      '--mantine-color-dimmed': '#5b6361',
      '--mantine-color-placeholder': '#6b7270',
      '--mantine-color-anchor': COLORS.harbor[8],
      '--mantine-color-error': 'var(--mantine-color-red-text)',
    },
    dark: {
      ...Object.fromEntries(dark),
      '--mantine-color-placeholder': COLORS.dark[2],
      '--mantine-color-anchor': COLORS.harbor[3],
      '--mantine-color-error': 'var(--mantine-color-red-text)',
    },
  };
};
