// A program of its own, since ONNX Runtime does not accept the typed arrays of Jest's sandbox.
import { loadRuntime, Network } from '../../libs/encoder/src/in-process';

const [folder, runtime] = process.argv.slice(2);
const network = await Network.open(folder, await loadRuntime(runtime));
const { probes, pieces, heads, exits } = network.manifest;
const results = [];
for (const probe of probes) {
  const ids = [0, ...probe.text.split(' ').flatMap((word) => network.tokenizer.piecesOf(word)), 2];
  let output = { states: network.vectors.of(ids) };
  for (const stage of exits.keys()) [output] = await network.run(stage, [output.states]);
  results.push({
    samePieces: ids.map((id) => pieces[id]).join(' ') === probe.pieces.join(' '),
    error: Math.max(...heads.map((head, at) => Math.abs(output.heads[head] - probe.logits[at]))),
  });
}
console.log(JSON.stringify(results));
