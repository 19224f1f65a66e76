import type { Layer } from '../../../app/roads/base-map.ts';

export type Palette = Record<Layer | 'land' | 'casing' | 'place' | 'name', string>;

/** Nearly without colour, which is left to the routes. */
const LIGHT: Palette = {
  land: '#f1f2f0',
  built: '#e9e9e7',
  green: '#e1e9de',
  water: '#c9dbe8',
  building: '#dbdbd9',
  stream: '#c0d5e4',
  river: '#c0d5e4',
  border: '#b3a9bd',
  track: '#d3d3cf',
  rail: '#bfc2c6',
  service: '#ffffff',
  minor: '#ffffff',
  middle: '#ffffff',
  major: '#fffaf0',
  motorway: '#fbeed5',
  casing: '#c2c6cb',
  place: '#46505d',
  name: '#66707c',
};

const DARK: Palette = {
  land: '#161b21',
  built: '#1b2128',
  green: '#18231f',
  water: '#172c3e',
  building: '#252c35',
  stream: '#1d374d',
  river: '#1d374d',
  border: '#5a5270',
  track: '#293039',
  rail: '#3a434e',
  service: '#2c343e',
  minor: '#343d48',
  middle: '#3c4653',
  major: '#495361',
  motorway: '#565a5e',
  casing: '#12161b',
  place: '#b9c3cf',
  name: '#939fad',
};

export const paletteOf = (dark: boolean): Palette => (dark ? DARK : LIGHT);
