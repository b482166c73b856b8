import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const FONT = '"Outfit Variable", system-ui, sans-serif';

// prettier-ignore
const colors = {
  brand: ['#f2eeff', '#e2d9ff', '#c6b5ff', '#ab93ff', '#9071fb', '#7a55f7', '#6236f0', '#5329d6', '#4521b3', '#35198c'],
  gray: ['#f7f6fb', '#f0eef6', '#e6e3ef', '#dbd7e7', '#cbc6da', '#8f89a5', '#66607d', '#4c4761', '#332f45', '#1c1830'],
  dark: ['#eeecf7', '#c9c5dc', '#a29dbb', '#7b7696', '#37324f', '#2a2640', '#1e1a31', '#171426', '#100e1c', '#0a0814'],
} as const;

export const theme = createTheme({
  colors,
  primaryColor: 'brand',
  primaryShade: 6,
  black: colors.gray[9],
  fontFamily: FONT,
  headings: { fontFamily: FONT, fontWeight: '700' },
  defaultRadius: 'md',
  respectReducedMotion: true,
  components: {
    Button: { defaultProps: { radius: 'xl' } },
    Container: { defaultProps: { size: 1400 } },
    Paper: { defaultProps: { radius: 'lg', withBorder: true } },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Select: { defaultProps: { allowDeselect: false } },
    NumberInput: { defaultProps: { hideControls: true } },
    InputWrapper: { styles: { label: { marginBottom: 4 } } },
  },
});

/** `--page` lies behind everything, and Mantine's body colour is that of the cards on it. */
export const schemeColors: CSSVariablesResolver = () => ({
  variables: { '--gold': '#ffd75e', '--night': '#0f0b24' },
  light: {
    '--page': colors.gray[0],
    '--line': colors.gray[2],
    '--mantine-color-error': '#b92323',
    '--mantine-color-placeholder': '#756f8c',
    '--mantine-color-red-light-color': '#a61e1e',
    '--mantine-color-teal-light-color': '#05614a',
    '--mantine-color-orange-light-color': '#94360a',
  },
  dark: {
    '--page': colors.dark[8],
    '--line': colors.dark[5],
    '--mantine-color-error': '#ff8787',
    '--mantine-color-brand-light': '#2f2464',
    '--mantine-color-red-light': '#3d1c2b',
    '--mantine-color-teal-light': '#12332f',
    '--mantine-color-orange-light': '#402612',
    '--mantine-color-gray-light': colors.dark[5],
    '--mantine-color-placeholder': '#8f8aa9',
    '--mantine-color-anchor': colors.brand[3],
  },
});
