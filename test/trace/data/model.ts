import { defineModel, eventually } from 'holecheck';
import { Map, Set } from 'immutable';

export default defineModel({
  initial: { turn: 0, seen: Set(), weights: Map({ a: 0.5 }) },
  actions: (state) => [
    {
      name: 'spin',
      outcomes: [
        ['1/3', { ...state, turn: (state.turn + 1) % 2, seen: state.seen.add('spun') }],
        ['2/3', { ...state, turn: 2 }],
      ],
    },
  ],
  properties: { settles: eventually(({ turn }) => turn === 2) },
});
