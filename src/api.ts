// All that a model or a protocol is written against. The paper's protocols get nothing more.

export { combine, type CombinationDefinition, type TeamDefinition } from './agents/combine.js';
export { defineProtocol } from './agents/protocol.js';
export type { Context, MaplessContext } from './agents/context.js';
export type { ExecutionModel } from './agents/execution-model.js';
export { everyAccess, everyNode } from './agents/properties.js';
export type { Protocol, ProtocolDefinition } from './agents/protocol.js';
export type { Act, Agent, MaplessAgent, MaplessStep, Step } from './agents/step.js';
export type { AgentState } from './agents/agent-view.js';
export type { Access, World } from './agents/world.js';
export type { Bounds } from './engine/bounds.js';
export type { Fairness } from './engine/fairness.js';
export { defineModel } from './engine/model.js';
export type { Action, Model, ModelDefinition } from './engine/model.js';
export type { Settings } from './engine/settings.js';
export { always, eventually, leadsTo, sometimes, until } from './engine/property.js';
export { expectedCost, probability, worstCost, type Property } from './engine/property.js';
export type { Exact } from './exact/parse.js';
export { Rational } from './exact/rational.js';
export { roundsFor } from './exact/trips.js';
export { HOME, type Network, type Route } from './graph/network.js';
export { reversed, withVisit, type Walk } from './graph/routes.js';
export type { Interval, Side, Traversal } from './graph/traversal.js';
