// A pure function has the same result on two networks that give the same answers to all that it
// asks. So its questions and their answers are kept in a decision tree with results at the leaves,
// and it runs only for a network that reaches no leaf. See the lemma "Indistinguishable networks".

import { roomToSpare } from '../support/memory.js';
import type { Network } from './network.js';
import { answerTo, watchedNetwork, type AnswerKey, type NetworkQuestion } from './questions.js';

/** There is one object for each question, and for each of its answers. */
interface Topic {
  readonly question: NetworkQuestion;
  readonly facts: Map<AnswerKey, Fact>;
}

interface Fact {
  readonly topic: Topic;
  readonly answer: AnswerKey;
}

/** Facts that hold of all networks below, and then a fork or a result. */
interface Branch<Result> {
  facts: readonly Fact[];
  fork: Fork<Result> | undefined;
  result: Result | undefined;
}

interface Fork<Result> {
  readonly topic: Topic;
  readonly branches: Map<AnswerKey, Branch<Result>>;
}

/** A guess, which only decides how often the memory is measured. */
const BYTES_PER_NODE = 300;

/**
 * The same function, but the work is done once for networks that it cannot tell apart. They get the
 * very same result, so it must not hold on to its network. Work that throws is not remembered.
 */
export function sharedAcrossNetworks<Result>(
  work: (network: Network) => Result,
): (network: Network) => Result {
  const hasRoomFor = roomToSpare();
  let tree = new DecisionTree<Result>();
  /** The questions of the work that is under way. */
  let current: Map<string, NetworkQuestion> | undefined;
  let isPure = true;
  return (network) => {
    if (!isPure) return work(network);
    const known = tree.leafOf(network);
    if (known) return known.result as Result;
    const [outer, asked] = [current, new Map<string, NetworkQuestion>()];
    const hear = (text: string, question: NetworkQuestion): void => {
      // The work has kept an earlier network and is asking that. Its result then depends on more
      // than the answers of its own network, so nothing can be shared from here on.
      if (current && current !== asked) isPure = false;
      else if (!asked.has(text)) asked.set(text, question);
    };
    current = asked;
    try {
      const result = work(watchedNetwork(network, hear));
      if (!hasRoomFor(BYTES_PER_NODE * network.size)) tree = new DecisionTree();
      tree.add(network, asked, result);
      return result;
    } finally {
      current = outer;
    }
  };
}

class DecisionTree<Result> {
  readonly #topics = new Map<string, Topic>();
  #root: Branch<Result> | undefined;

  leafOf(network: Network): Branch<Result> | undefined {
    let branch = this.#root;
    while (branch && firstFalse(branch.facts, network) === -1) {
      if (!branch.fork) return branch;
      branch = branch.fork.branches.get(answerTo(branch.fork.topic.question, network));
    }
    return undefined;
  }

  /**
   * For a network that has no leaf. A cache in the user's code may spare some questions on one
   * network and not on another, so nothing here relies on their order.
   */
  add(network: Network, asked: ReadonlyMap<string, NetworkQuestion>, result: Result): void {
    const open = new Set([...asked].map(([text, question]) => this.#topicOf(text, question)));
    const leaf = (): Branch<Result> => {
      const facts = [...open].map((topic) => factOf(topic, network));
      return { facts, fork: undefined, result };
    };
    let branch = this.#root;
    this.#root ??= leaf();
    while (branch) {
      const parting = firstFalse(branch.facts, network);
      if (parting !== -1) split(branch, parting);
      if (!branch.fork) return;
      const { topic, branches }: Fork<Result> = branch.fork;
      for (const fact of branch.facts) open.delete(fact.topic);
      open.delete(topic);
      const { answer } = factOf(topic, network);
      branch = branches.get(answer);
      if (!branch) branches.set(answer, leaf());
    }
  }

  #topicOf(text: string, question: NetworkQuestion): Topic {
    let topic = this.#topics.get(text);
    if (!topic) this.#topics.set(text, (topic = { question, facts: new Map() }));
    return topic;
  }
}

function factOf(topic: Topic, network: Network): Fact {
  const answer = answerTo(topic.question, network);
  let fact = topic.facts.get(answer);
  if (!fact) topic.facts.set(answer, (fact = { topic, answer }));
  return fact;
}

function firstFalse(facts: readonly Fact[], network: Network): number {
  return facts.findIndex(({ topic, answer }) => answerTo(topic.question, network) !== answer);
}

/** Turns one of the branch's facts into a fork. */
function split<Result>(branch: Branch<Result>, place: number): void {
  const { facts, fork, result } = branch;
  const rest = { facts: facts.slice(place + 1), fork, result };
  branch.facts = facts.slice(0, place);
  branch.fork = { topic: facts[place].topic, branches: new Map([[facts[place].answer, rest]]) };
  branch.result = undefined;
}
