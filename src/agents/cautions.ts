// Things that a protocol may do, and that yet make a pass say less than its author may think.

export const CAUTIONS = {
  asksNothing: 'The protocol never calls `pick`, so it has no open decision for picks to settle.',

  // Of a step.
  writesUndefined:
    'A step has `write: undefined`, which leaves the whiteboard as it is. To erase it, write `null`.',
  remembersUndefined:
    'A step has `memory: undefined`, which leaves the memory as it is. If that is meant, leave the field out.',
  emptyVisit:
    'A step makes a Δ-visit, but Δ is 0 where the hole is not random, so the agent goes nowhere. Give Δ with `rounds` or --rounds.',
  reportWithNoHole:
    "An agent names a hole, but with `hole: 'none'` there is no measure `wrong`, so that counts as no error. For at most one hole, use `maybeSafe`.",
  likeAgentsPart:
    "Like agents on one node act differently, since one sees what another has just written or dropped in the same round. The usual synchronous model does not allow that: say `access: 'simultaneous'` in `model`, or `access: 'in-turn'` if it is meant.",

  // Of a condition. These follow the name of its property.
  nodeInTransit:
    'reads the `node` of an agent in transit, and never its `inTransit`. That node is where the agent will arrive, so two agents that pass on a link may seem to meet.',
  waitingIsNotStalled:
    'reads `stalled` in a state in which the agents wait for ever. They remain active, so `stalled` is false there; `still` is true.',
  placeOfLikeAgent:
    'depends on the places of like agents in `agents`. Agents that start alike are sorted anew in each state, so a place does not follow one agent. To follow one, give each its own first memory.',
} as const;
