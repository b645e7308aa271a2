export { biconnectedGraphs, instances, networks } from '../arbitraries.js';
export type { Instance, InstanceConstraints, SizeConstraints } from '../arbitraries.js';
