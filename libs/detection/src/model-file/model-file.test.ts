import { detectorFromBytes } from '../model-kinds';
import { arrayOf, decodeModelFile, encodeModelFile } from './model-file';

const file = {
  kind: 'example',
  name: 'tiny',
  meta: { note: 'é' },
  arrays: { bytes: Int8Array.of(-1, 2, 3), floats: Float32Array.of(0.5, -2) },
};

test('a model comes back as it was written, wherever its bytes lie in memory', () => {
  const shifted = Uint8Array.of(0, ...encodeModelFile(file)).subarray(1);
  expect(decodeModelFile(shifted)).toEqual(file);
});

test('each way of being wrong is named', () => {
  const bytes = encodeModelFile(file);
  const later = Uint8Array.from(bytes);
  later[Buffer.from(bytes).indexOf('"version":1') + '"version":'.length] = '7'.charCodeAt(0);
  expect(() => decodeModelFile(new Uint8Array(0))).toThrow('not an Upstander model file');
  expect(() => decodeModelFile(Uint8Array.of(0x1f, 0x8b))).toThrow('gzipped');
  expect(() => decodeModelFile(bytes.subarray(0, 20))).toThrow('header cannot be read');
  expect(() => decodeModelFile(bytes.subarray(0, -4))).toThrow('cut short in "floats"');
  expect(() => decodeModelFile(later)).toThrow('has format 7');
  expect(() => arrayOf(file, 'bytes', 'float32')).toThrow('no float32 array named "bytes"');
  expect(() => detectorFromBytes(bytes)).toThrow('unknown to this Upstander: "example"');
});
