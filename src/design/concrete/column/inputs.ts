import { input, type UsedFields } from '../../../calc';
import { pick } from '../../../calc/pick';
import { barSizeInput } from '../../../mechanics/concrete/rebar';
import { usual } from '../../../mechanics/usual-ranges';
import { inch } from '../../../units';
import { columnFields } from '../../columns/inputs';
import { jobCaseFields } from '../../job/load-cases';
import type { JobEdition } from '../../job/editions';
import { materialFields } from '../member-materials';

const size = barSizeInput('Bar size');
const auto = input.oneOf('The least that passes', ['auto']);
const side = { usual: [inch(6), inch(240)] } as const;

export const sizeInput = input.either('Cross-section, or "auto" for the least square that passes', [
  auto,
  input.object('A rectangle by its length and width, or a circle by its diameter', {
    length: input.length('Side along x', { ...side, optional: true }),
    width: input.length('Side along y', { ...side, optional: true }),
    diameter: input.length('Diameter', { ...side, optional: true }),
  }),
]);

export const barsInput = input.either(
  'Longitudinal bars',
  [
    auto,
    input.object('Bars around the perimeter', {
      size,
      count: input.count('Number of them all', { atLeast: 4, atMost: 120, usual: [4, 80] }),
      alongLength: input.count(
        'Number in each face that runs along x, with corners. Otherwise they are spread evenly',
        {
          atLeast: 2,
          optional: true,
          usual: [2, 30],
        },
      ),
    }),
  ],
  { default: 'auto' },
);

export const tiesInput = input.either(
  'Ties',
  [
    auto,
    input.object('Ties', {
      size,
      spacing: input.length('Spacing', { symbol: 's', usual: usual.barSpacing }),
    }),
  ],
  { default: 'auto' },
);

export const concreteColumnFields = {
  size: sizeInput,
  ...materialFields,
  ...pick(columnFields, 'height', 'loads', 'eccentricLoads', 'sideLoads'),
  ...pick(columnFields, 'ends', 'Kx', 'Ky', 'bracing', 'liveReduction', 'selfWeight'),
  bars: barsInput,
  ties: tiesInput,
  cover: input.length('Clear cover to the ties', {
    default: inch(1.5),
    symbol: 'c_c',
    usual: usual.cover,
  }),
  ...jobCaseFields,
};

export type GivenColumn = UsedFields<typeof concreteColumnFields> & {
  readonly edition: JobEdition;
};
