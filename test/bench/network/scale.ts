import { findCommunities, graphOf } from '@upstander/network';
import Graph from 'graphology';
import louvain from 'graphology-communities-louvain';
import { readFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { TEXTS } from '../../support/texts';
import { buildGroup } from '../../support/network';
import { makeNetwork, storeNetwork } from './made-up-network';

/** The layers and messages of Menini et al. */
const PAPER = { layers: [756, 17_810, 525_805], messages: 1_539_292, communities: 250 };

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** These read Linux's /proc, and give NaN elsewhere. */
const readProc = (pid: number, file: string): string =>
  process.platform === 'linux' ? readFileSync(`/proc/${pid}/${file}`, 'utf8') : '';
const peakMegabytes = (pid: number): number =>
  Math.round(Number(/VmHWM:\s+(\d+)/.exec(readProc(pid, 'status'))?.[1]) / 1024);

/** User and system time of a process and of its children that have ended, which other load does not inflate. */
function cpuSeconds(pid: number): number {
  const [own, kernel, children, childrenKernel] = readProc(pid, 'stat').split(' ').slice(13, 17).map(Number);
  return (own + kernel + children + childrenKernel) / 100;
}

/** The whole job through the API: expand, split, prune, split again and save, while messages keep coming. */
export async function benchScale(upstander): Promise<void> {
  await storeNetwork(upstander, 'large', makeNetwork(PAPER));
  const waitsWhile = async (goOn: (sent: number) => boolean): Promise<number[]> => {
    const waits: number[] = [];
    while (goOn(waits.length)) {
      waits.push(await timed(() => upstander.send({ author: 'a', target: 'b', text: TEXTS.allow })));
      await sleep(200);
    }
    return waits;
  };
  const idle = await waitsWhile((sent) => sent < 20);

  const [{ postgres }] = await upstander.sql(
    `select split_part(pg_read_file('postmaster.pid'), E'\\n', 1)::int as postgres`,
  );
  const cpuUsed = (): number => cpuSeconds(upstander.child.pid) + cpuSeconds(postgres);
  const cpuBefore = cpuUsed();
  let group;
  const admin = await upstander.signIn();
  const recipe = { places: ['large'], layers: 3, excludeWords: ['photographer'], ages: { from: 11, to: 18 } };
  const [elapsed, busy] = await Promise.all([
    timed(async () => (group = await buildGroup(admin, { name: 'Large', recipe }, 600_000))),
    waitsWhile(() => group === undefined),
  ]);
  console.log('\nA network of the size in the paper (targets: 120 s and 2,048 MB)');
  console.table(group.steps);
  console.table({
    'seconds to build': Math.round(elapsed / 1000),
    'CPU seconds, server and Postgres': Math.round(cpuUsed() - cpuBefore),
    'load average on this machine': Math.round(loadavg()[0]!),
    'peak MB of the whole server process': peakMegabytes(upstander.child.pid),
    'median ms to decide a message, idle': Math.round(median(idle)),
    'median ms to decide a message, meanwhile': Math.round(median(busy)),
    'ms to fetch its graph': Math.round(await timed(() => admin.get(`${group.path}/graph`))),
  });
}

export async function benchLouvain(): Promise<void> {
  const { size, authors, targets } = makeNetwork(PAPER);
  const ours = await timed(() =>
    findCommunities(graphOf(size, { authors, targets, messages: authors.map(() => 1) })),
  );
  const theirs = await timed(() => {
    const graph = new Graph({ type: 'undirected' });
    authors.forEach((author, message) =>
      graph.updateEdge(author, targets[message], ({ weight = 0 }) => ({ weight: weight + 1 })),
    );
    louvain(graph);
  });
  console.log('\nSeconds to build and split that graph in memory');
  console.table({
    'ours, choosing the resolution': Math.round(ours / 1000),
    'graphology, one run': Math.round(theirs / 1000),
  });
}
