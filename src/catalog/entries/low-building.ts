import * as design from '../../design';
import { entry, type CatalogEntry } from '../entry';

const wind = { V: '115 mph', exposure: 'C' } as const;
const building = {
  ...wind,
  h: '28 ft',
  width: '150 ft',
  length: '300 ft',
  roofAngle: '1.2 deg',
  enclosure: 'enclosed',
} as const;
const wall = { building, SDS: 1, Ie: 1, thickness: '7.25 in', unitWeight: '150 pcf' } as const;
const pressures = { D: '15 psf', S: '25 psf' } as const;
/** A W14X22, and an HSS8X8X1/4. */
const steel = { E: '29000 ksi', G: '11200 ksi' } as const;
const beam = {
  ...steel,
  A: '6.49 in^2',
  Ix: '199 in^4',
  J: '0.208 in^4',
  weight: '22 plf',
} as const;
const column = {
  ...steel,
  A: '7.1 in^2',
  Ix: '70.7 in^4',
  J: '111 in^4',
  weight: '25.8 plf',
} as const;
const strength = [
  { name: '1.4D', factors: { D: 1.4 }, basis: 'LRFD' },
  { name: '1.2D + 1.6S', factors: { D: 1.2, S: 1.6 }, basis: 'LRFD' },
] as const;

export const lowBuildingEntries: readonly CatalogEntry[] = [
  entry('design.bayLoads', design.bayLoads, {
    title: 'Roof load on a column',
    summary: 'The load of each case on an interior column and its girders, with any drift.',
    keywords: ['column', 'girder', 'tributary area', 'roof', 'bay'],
    task: 'loads',
    level: 'part',
    sample: { span: '50 ft', spacing: '40 ft', pressures },
  }),
  entry('design.canopyLoads', design.canopyLoads, {
    title: 'Loads on a canopy',
    summary: 'The dead, snow, drift, wind and earthquake loads on one outrigger.',
    keywords: ['canopy', 'awning', 'outrigger', 'drift', 'wind'],
    task: 'loads',
    level: 'part',
    sample: {
      layers: { Deck: { load: '8 psf', uplift: 1 } },
      outriggerWeight: '15 plf',
      projection: '5 ft',
      spacing: '10 ft',
      height: '14 ft',
      h: '28 ft',
      step: '14 ft',
      upwindLength: '150 ft',
      Lr: '20 psf',
      snow: { pg: '25 psf', riskCategory: 'II', Ce: 1 },
      wind,
      SDS: 1,
      Ip: 1,
      Omega0: 2,
    },
  }),
  entry('design.framingDeadLoads', design.framingDeadLoads, {
    title: 'Dead load on each member of a roof',
    summary: 'The layers that the deck, the joists and the girders carry in turn.',
    keywords: ['dead load', 'roof', 'deck', 'joist', 'girder'],
    task: 'loads',
    level: 'part',
    sample: {
      members: {
        deck: { Roofing: { load: '4 psf', uplift: 1 } },
        joists: { Joists: { load: '3 psf', uplift: 1 }, Services: { load: '5 psf' } },
      },
    },
  }),
  entry('design.gateLoads', design.gateLoads, {
    title: 'Gate on a wall',
    summary: "The weight and the earthquake force of an open gate, as a wall's loads.",
    keywords: ['gate', 'screen wall', 'enclosure', 'fence'],
    task: 'loads',
    level: 'part',
    sample: { weight: '300 lb', arm: '5 ft', height: '4 ft', length: '4 ft', Fp: '90 lb' },
  }),
  entry('design.netRoofUplift', design.netRoofUplift, {
    title: 'Net wind uplift on joists and girders',
    summary: '0.6D + 0.6W in each zone of a low-slope roof.',
    keywords: ['uplift', 'wind', 'joist', 'girder', 'roof'],
    task: 'loads',
    level: 'part',
    sample: {
      ...building,
      joists: { span: '50 ft', spacing: '8 ft', dead: '7 psf' },
      girders: { span: '40 ft', dead: '9 psf' },
    },
  }),
  entry('design.oneStoryForces', design.oneStoryForces, {
    title: 'Lateral forces on a one-story building',
    summary: 'The base shear, and the earthquake and wind forces on the roof diaphragm.',
    keywords: ['base shear', 'diaphragm', 'seismic', 'wind', 'warehouse'],
    task: 'loads',
    level: 'part',
    sample: {
      items: { 'Roof and walls': { kind: 'point', weight: '1500 kip' } },
      Cs: 0.25,
      SDS: 1,
      Ie: 1,
      wind,
      h: '28 ft',
      B: '300 ft',
      L: '150 ft',
    },
  }),
  entry('design.outOfPlaneLoads', design.outOfPlaneLoads, {
    title: 'Loads on a wall, out of plane',
    summary: "The roof's loads on a ledger, the wind at a corner and the wall's inertia.",
    keywords: ['wall', 'tilt-up', 'panel', 'ledger', 'out-of-plane'],
    task: 'loads',
    level: 'part',
    sample: { ...wall, span: '28 ft', pressures, roofSpan: '50 ft', ledger: '3 in' },
  }),
  entry('design.roofLoadOnWall', design.roofLoadOnWall, {
    title: 'One roof load on a wall',
    summary: 'The line load and the girder reaction of one load case, with any drift.',
    keywords: ['wall', 'ledger', 'girder', 'roof', 'drift'],
    task: 'loads',
    level: 'part',
    sample: { pressure: '25 psf', roofSpan: '8 ft', girder: { span: '40 ft', spacing: '50 ft' } },
  }),
  entry('design.wallAnchorageDemand', design.wallAnchorageDemand, {
    title: 'Force that anchors a wall to its roof',
    summary: 'The greater of earthquake and wind on the anchors of a concrete or masonry wall.',
    keywords: ['wall anchorage', 'tilt-up', 'tie', 'seismic', 'wind'],
    task: 'loads',
    level: 'part',
    sample: { ...wall, height: '28 ft', parapet: '3 ft', spacing: '8 ft' },
  }),
  entry('design.wallPanelLoads', design.wallPanelLoads, {
    title: 'Roof loads on a wall panel',
    summary: 'What a roof puts on a wall in each load case.',
    keywords: ['wall', 'tilt-up', 'panel', 'roof', 'ledger'],
    task: 'loads',
    level: 'part',
    sample: { pressures, roofSpan: '50 ft' },
  }),
  entry('design.roofBeam', design.roofBeam, {
    title: 'Forces in a roof beam or outrigger',
    summary:
      'A second-order analysis of one span or cantilever under pressures, a drift and axial force.',
    keywords: ['beam', 'drag strut', 'outrigger', 'cantilever', 'drift'],
    task: 'analysis',
    level: 'part',
    sample: {
      length: '25 ft',
      supports: 'simple',
      section: beam,
      width: '8 ft',
      pressures,
      strength,
      service: [{ name: 'S', factors: { S: 1 } }],
    },
  }),
  entry('design.seatedColumn', design.seatedColumn, {
    title: 'Forces in a column under two girders',
    summary:
      'A second-order analysis of a pin-ended column under balanced and unbalanced reactions.',
    keywords: ['column', 'girder', 'seat', 'eccentricity', 'unbalanced'],
    task: 'analysis',
    level: 'part',
    sample: {
      height: '26 ft',
      section: column,
      eccentricity: '6 in',
      reactions: { D: '15 kip', S: '25 kip' },
      combinations: strength,
    },
  }),
];
