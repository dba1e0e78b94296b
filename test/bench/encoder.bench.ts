// npm run bench:encoder -- CORPUS [rate] [service] [accuracy]
import { availableParallelism, cpus } from 'node:os';
import { Corpus } from '@upstander/ml';
import { compareAccuracy, compareRate } from './encoder/detoxify';
import { measureService } from './encoder/service';

const PARTS = { rate: compareRate, service: measureService, accuracy: compareAccuracy };

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || chosen.some((part) => !(part in PARTS))) {
  console.error(`Usage: npm run bench:encoder -- CORPUS [${Object.keys(PARTS).join('] [')}]`);
  process.exit(2);
}
console.log(`${availableParallelism()} × ${cpus()[0].model}, Node ${process.version}`);
for (const part of chosen.length > 0 ? chosen : Object.keys(PARTS))
  console.table(await PARTS[part](new Corpus(folder)));
