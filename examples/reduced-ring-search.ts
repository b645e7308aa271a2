// The ring search is exact only if the hole always destroys. Passed through the reduction, it keeps
// its error within δ for any p.
//
//   holecheck check examples/reduced-ring-search.ts --graph ring:4 --p 1/2 --delta 1/10

import { reduction } from 'holecheck';
import ringSearch from './ring-search.js';

export default reduction(ringSearch);
