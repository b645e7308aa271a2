/*
 * The reduction on a ring, with ALGO2 as A. Define N, HOLE and DELTA (Δ, at least 1).
 *
 * Written to suit SPIN: one process, one d_step for each step of an agent, and nothing stored that
 * can be derived. Each team has a fixed left and right agent, which gives fewer states than
 * holecheck's like agents do without reductions. The hole's coin is a nondeterministic choice.
 *
 * An agent's place is its depth along its own side: 0 is the homebase.
 */

#define LEFT 0
#define RIGHT 1
#define GONE 31
#define NODE(side, depth) (side == LEFT -> depth + 1 : (depth == 0 -> 1 : N + 1 - depth))
#define COLOUR(side, depth) colour[NODE(side, depth) - 1]

/* What a COLORING agent does next. After CERTIFY come the 2Δ moves of the visit. */
#define START 0
#define LOOK 1
#define CERTIFY 2
#define FINISH (CERTIFY + 2 * DELTA + 1)
#define RETURN (FINISH + 1) /* plus the node that it will report */

byte colour[N];
typedef Painter { byte depth; byte task };
Painter painter[2];
typedef Searcher { byte depth; byte returning };
Searcher searcher[4]; /* team j has 2j and 2j + 1 */
byte toured[4];       /* the nodes that each has ruled out */
unsigned report : 2;  /* 0 none, 1 right, 2 wrong */
bit atRisk;

inline move(agent, side, change) {
  atRisk = NODE(side, agent.depth) == HOLE;
  agent.depth = agent.depth + change;
  atRisk = atRisk || NODE(side, agent.depth) == HOLE
}

inline paint(side, me) {
  if
  :: me.task == START -> move(me, side, 1); me.task = LOOK
  :: me.task == LOOK ->
    if
    :: me.depth == N -> report = 2
    :: me.depth < N && COLOUR(side, me.depth) == 0 ->
      COLOUR(side, me.depth) = 1;
      me.task = (side == RIGHT && me.depth == 1 -> CERTIFY + 2 : CERTIFY);
      move(me, side, 0 - 1)
    :: else ->
      me.task = RETURN + NODE(side, me.depth);
      move(me, side, (me.depth == N - 1 -> 1 - N : 0 - 1))
    fi
  :: me.task == CERTIFY -> COLOUR(side, me.depth) = 3; move(me, side, 1); me.task++
  :: me.task > CERTIFY && me.task < FINISH ->
    move(me, side, 1 - 2 * ((me.task - CERTIFY) % 2)); me.task++
  :: me.task == FINISH ->
    COLOUR(side, me.depth) = 2;
    if
    :: side == LEFT && me.depth == N - 1 -> me.depth = GONE; me.task = 0
    :: else -> move(me, side, 1); me.task = LOOK
    fi
  :: else ->
    if
    :: me.depth == 0 -> report = (me.task - RETURN == HOLE -> 1 : 2)
    :: else -> move(me, side, 0 - 1)
    fi
  fi
}

#define PASSABLE(j, side, depth) \
  (depth == 0 || COLOUR(side, depth) == 3 || (COLOUR(side, depth) == 2 && NODE(side, depth) % 2 != j))

inline search(j, side, me) {
  if
  :: me.returning && me.depth == 0 -> toured[2 * j + side]++; me.returning = 0
  :: else
  fi;
  if
  :: me.depth == 0 && toured[2 * j] + toured[2 * j + 1] == N - 2 ->
    report = (toured[2 * j] + 2 == HOLE -> 1 : 2)
  :: else ->
    move(me, side, 1 - 2 * me.returning);
    me.returning = me.returning || me.depth > toured[2 * j + side]
  fi
}

#define FLIP(me, field) \
  if \
  :: d_step { atRisk -> atRisk = 0; me.depth = GONE; me.field = 0 } \
  :: atRisk = 0 \
  fi

#define PAINTER(side) atomic { \
  d_step { !report && painter[side].depth != GONE -> paint(side, painter[side]) }; \
  FLIP(painter[side], task) }

#define SEARCHER(j, side) atomic { \
  d_step { \
    !report && searcher[2 * j + side].depth != GONE && PASSABLE(j, side, searcher[2 * j + side].depth) -> \
    search(j, side, searcher[2 * j + side]) }; \
  FLIP(searcher[2 * j + side], returning) }

active proctype agents() {
end:
  do
  :: PAINTER(LEFT)
  :: PAINTER(RIGHT)
  :: SEARCHER(0, LEFT)
  :: SEARCHER(0, RIGHT)
  :: SEARCHER(1, LEFT)
  :: SEARCHER(1, RIGHT)
  od
}
