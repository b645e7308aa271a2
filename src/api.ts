// All that a model or a protocol is written against. The paper's protocols get nothing more.

export { combine, type CombinationDefinition, type TeamDefinition } from './agents/combine.js';
export { defineProtocol } from './agents/protocol.js';
export type { Act, Agent, Context, Protocol, ProtocolDefinition, Step } from './agents/protocol.js';
export { everyAccess, type Access, type AgentState, type World } from './agents/world.js';
export { defineModel } from './engine/model.js';
export type { Action, Model, ModelDefinition, Settings } from './engine/model.js';
export { always, eventually, expectedCost, probability, sometimes } from './engine/property.js';
export type { Bounds, Property } from './engine/property.js';
export type { Exact } from './exact/parse.js';
export { Rational } from './exact/rational.js';
export { roundsFor } from './exact/rounds.js';
export { HOME, type Network, type Route } from './graph/network.js';
export { reversed, withVisit } from './graph/routes.js';
export type { Interval, Side, Traversal } from './graph/traversal.js';
