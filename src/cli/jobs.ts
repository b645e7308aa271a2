// What the worker threads do, for each command. A thread loads the user's files by itself, and only
// the modules that its job needs.

import type { Protocol } from '../agents/protocol.js';
import type { Limits } from '../pipeline/graphs.js';
import type { ClaimsResult, ClaimsTask } from '../claims/tasks.js';
import type { Graph } from '../graph/graph.js';
import { Network } from '../graph/network.js';
import type { ClaimsOrigin } from '../load/claims.js';
import { loadTarget, type Loaded, type Origin } from '../load/target.js';
import { holeDecider } from '../pipeline/decide.js';
import { problemOf, type Mode } from '../pipeline/problem.js';
import type { InstanceRecord } from '../pipeline/record.js';
import type { SketchOptions } from '../search/search.js';
import type { Allowance, Stint, Strand } from '../search/searcher.js';
import { InputError } from '../support/errors.js';
import type { Plan } from '../sweep/plan.js';
import type { NetworkRecord, NetworkTask } from '../sweep/record.js';
import type { Work } from '../threads/job.js';
import type { Request } from './arguments.js';

interface HolesData extends Pick<Request, 'origin' | 'sha256'> {
  readonly mode: Mode;
  readonly graph?: Graph;
  readonly options: Omit<Request['options'], 'network'>;
  /** The properties that have a witness already. */
  readonly witnessed: readonly string[];
}

interface ClaimsData {
  readonly origin: ClaimsOrigin;
  readonly sha256?: string;
  readonly limits: Limits;
}

export interface StrandsData extends Pick<Request, 'origin' | 'sha256'> {
  readonly options: SketchOptions;
}

/** A task is a hole. If the files cannot be loaded again, it is left to the main thread. */
export async function holes(data: HolesData): Promise<Work<number, InstanceRecord | undefined>> {
  const { mode, origin, sha256, graph, options, witnessed } = data;
  const checked = await loadAgain(origin, sha256).catch(() => undefined);
  if (!checked) return () => undefined;
  const problem = problemOf(mode, checked, { ...options, network: graph && new Network(graph) });
  return holeDecider(problem, undefined, witnessed);
}

export async function networks(plan: Plan): Promise<Work<NetworkTask, NetworkRecord>> {
  const { protocol, inner } = plan;
  const origin = { name: protocol.name, inner: inner?.name };
  const checked = await loadAgain(origin, (inner ?? protocol).sha256);
  const { networkDecider } = await import('../sweep/decide-network.js');
  return networkDecider(checked as Protocol, plan);
}

export async function claims(data: ClaimsData): Promise<Work<ClaimsTask, ClaimsResult>> {
  const { loadClaims } = await import('../load/claims.js');
  const { claimsWork } = await import('../claims/tasks.js');
  const loaded = await loadClaims(data.origin, data.limits);
  if (loaded.sha256 === data.sha256) return claimsWork(loaded.claims);
  throw changed(String(data.origin.file), 'while its claims were checked');
}

export async function strands(
  data: StrandsData,
): Promise<Work<{ strand: Strand; allowance: Allowance }, Stint>> {
  const { sketchOf } = await import('../search/search.js');
  const { Searcher } = await import('../search/searcher.js');
  const checked = await loadAgain(data.origin, data.sha256, 'search');
  const searcher = new Searcher(sketchOf(checked, data.options));
  return ({ strand, allowance }) => searcher.run(strand, allowance);
}

async function loadAgain(
  origin: Origin,
  sha256: string | undefined,
  work = 'sweep',
): Promise<Loaded['checked']> {
  const loaded = await loadTarget(origin);
  if (loaded.sha256 === sha256) return loaded.checked;
  throw changed(origin.inner ?? origin.name, `during the ${work}`);
}

function changed(file: string, when: string): InputError {
  return new InputError(`${file}, or a file that it imports, has changed ${when}.`);
}
