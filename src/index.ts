export * from './api.js';
export { check, prove } from './pipeline/library.js';
export { search, type SketchOptions } from './search/search.js';
export type { SearchResult } from './search/result.js';
export type { ModelOptions, ProtocolOptions } from './check/subjects.js';
export type {
  CheckResult,
  InstanceResult,
  PropertyResult,
  Verdict,
  Witness,
} from './check/result.js';
export { defineClaim, type Claim } from './claims/define-claim.js';
export type {
  Answer,
  ClaimDefinition,
  FigureDefinition,
  PartDefinition,
} from './claims/definition.js';
export type { ProofOptions } from './pipeline/problem.js';
export type { InstanceProof, ProofResult, PropertyProof } from './prove/result.js';
export { createNetwork, type GraphSource } from './graph/create-network.js';
export type { Graph } from './graph/graph.js';
export { readGraph } from './formats/read-graph.js';
export { InputError, ModelError } from './support/errors.js';

export { divide } from '../models/divide.js';
export { presto } from '../models/presto.js';
export { coloring } from '../models/coloring.js';
export { algo1 } from '../models/algo1.js';
export { algo2 } from '../models/algo2.js';
export { reducer } from '../models/reducer.js';
export { reducerAlgo1 } from '../models/reducer-algo1.js';
export { reducerAlgo2 } from '../models/reducer-algo2.js';
export { reduction } from '../models/reduction.js';
