import { check } from '../../src/index.js';

/** A value as JSON has it, with fractions as strings. */
export const asJson = (value) => JSON.parse(JSON.stringify(value));

/** The properties of the first result. */
export const propertiesOf = (checked, options?) =>
  asJson(check(checked, options).results[0].properties);

/** What two ways of checking must agree on. */
export const valuesOf = ({ properties }) =>
  Object.entries(asJson(properties)).map(([name, { min, max, verdict }]) => ({
    name,
    min,
    max,
    verdict,
  }));
