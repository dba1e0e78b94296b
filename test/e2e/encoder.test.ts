import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '@upstander/files';
import { SHIPPED_ENCODER } from '@upstander/models';
import { encoderProcessesOf, probe } from '../support/encoder';
import { eventually } from '../support/eventually';
import { describeWithStrace } from '../support/needs';
import { STRACE } from '../support/programs';
import { TEXTS } from '../support/texts';
import { CLI, spawnUpstander, startUpstander } from '../support/upstander';

const REPORT = 'This is what was in my inbox today. I will kill you. Why would anyone send me that?';
const UNFRAMED = 'hope u have a stroke at ur keyboard and nobody finds u';

let folder;
beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'upstander-encoder-'))));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function classify(args = [], { command = [process.execPath, CLI], env = {} } = {}) {
  const [program, ...rest] = [...command, 'classify', '-', '--json', ...args];
  const input = `${TEXTS.allow}\n${TEXTS.ban}\n`;
  const result = spawnSync(program, rest, {
    input,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });
  return { ...result, verdicts: result.stdout.split('\n').filter(Boolean).map(JSON.parse) };
}

const BOTH_READ = [{ bullying: false }, { severity: 'high', graveTo: ['words', 'encoder'] }];

/** A folder of links to the shipped encoder's files, but for those given. */
function encoderFolder(name, replaced = {}) {
  mkdirSync(join(folder, name));
  for (const file of readdirSync(SHIPPED_ENCODER)) {
    if (file in replaced) writeFileSync(join(folder, name, file), replaced[file]);
    else symlinkSync(join(SHIPPED_ENCODER, file), join(folder, name, file));
  }
  return join(folder, name);
}

test('the shipped encoder is under 70 MB, in files under 50', () => {
  const sizes = readdirSync(SHIPPED_ENCODER).map((file) => statSync(join(SHIPPED_ENCODER, file)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(70e6);
  expect(Math.max(...sizes)).toBeLessThan(50e6);
});

test.each(['native', 'wasm'])('the %s runtime reads as PyTorch did', (runtime) => {
  const results = probe(SHIPPED_ENCODER, runtime);
  expect(results.map(({ samePieces }) => samePieces)).toEqual([true, true, true, true]);
  expect(Math.max(...results.map(({ error }) => error))).toBeLessThan(0.5);
});

test('an install with no native runtime says so, and uses the wasm one', () => {
  const install = join(folder, 'install');
  for (const path of ['package.json', 'dist/cli', 'dist/encoder/lib'])
    cpSync(packagePath(path), join(install, path), { recursive: true });
  for (const path of ['node_modules', 'ml']) symlinkSync(packagePath(path), join(install, path));
  const { stderr, verdicts } = classify([], {
    command: [process.execPath, join(install, 'dist/cli/main.js')],
  });
  expect(stderr).toContain('native runtime cannot load');
  expect(verdicts).toMatchObject(BOTH_READ);
});

test('--model takes the folder of an encoder, and `fast` for none', () => {
  const own = encoderFolder('own');
  expect(classify(['--model', own]).verdicts).toMatchObject(
    BOTH_READ.map((verdict) => ({ ...verdict, model: own })),
  );
  const [, fast] = classify(['--model', 'fast']).verdicts;
  expect([fast.model, fast.severity, fast.graveTo]).toEqual(['fast', 'high', undefined]);
});

test.each([
  ['encoder.json', '{"format": 2}', 'is not in format 1'],
  ['pieces.bin', 'short', 'pieces.bin is damaged'],
  ['layers-4.onnx', 'not a graph', 'layers-4.onnx is damaged'],
  ['calibration.model.gz', 'not gzip', 'calibration.model.gz is missing or damaged'],
])('a folder with a bad %s is refused, with the cause', (file, content, cause) => {
  const { status, stderr } = classify(['--model', encoderFolder(file, { [file]: content })]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
});

test('a server whose encoder cannot load does not start', async () => {
  await expect(
    startUpstander({ env: { UPSTANDER_ENCODER: mkdtempSync(join(folder, 'empty-')) } }),
  ).rejects.toThrow("is not an encoder's folder");
});

describeWithStrace('classifying', () => {
  function socketsOpenedBy(name, run) {
    const trace = join(folder, `${name}.trace`);
    run([STRACE, '--follow-forks', '--seccomp-bpf', '--trace=socket', '--output', trace, process.execPath]);
    return readFileSync(trace, 'utf8').match(/AF_INET6?/g) ?? [];
  }

  test('opens no network socket in any process, and leaves nothing in the home folder', () => {
    const listen = "require('net').createServer().listen(0, '127.0.0.1').unref()";
    expect(
      socketsOpenedBy('control', ([program, ...args]) => spawnSync(program, [...args, '-e', listen])),
    ).not.toEqual([]);

    const home = mkdtempSync(join(folder, 'home-'));
    const sockets = socketsOpenedBy('classify', (traced) => {
      expect(classify([], { command: [...traced, CLI], env: { HOME: home } }).verdicts).toMatchObject(
        BOTH_READ,
      );
    });
    expect([sockets, readdirSync(home)]).toEqual([[], []]);
  });
});

describe('the service', () => {
  let upstander;
  beforeAll(async () => (upstander = await startUpstander()));
  afterAll(() => upstander.stop());

  const responseTo = async (author, text) => (await upstander.send({ author, target: 'kit', text })).response;

  test('bans when both readers agree, and leaves it to a moderator when one is alone, saying which', async () => {
    expect(await responseTo('ash', TEXTS.ban)).toMatchObject({ action: 'ban' });
    for (const [text, reason] of [
      [UNFRAMED, 'Only the encoder'],
      [REPORT, 'Only the word-based reader'],
    ]) {
      const { action, reasons } = await responseTo(reason, text);
      expect([action, reasons[1]]).toEqual(['review', expect.stringContaining(reason)]);
    }
  });

  test('loses no message when the encoder is killed at work', async () => {
    const messages = Array.from({ length: 150 }, (_, at) => ({
      id: `crash-${at}`,
      author: 'sam',
      text: `is room ${at} free after lunch`,
    }));
    await upstander.platform.post('/v1/messages/batch', { messages });
    const answer = upstander.platform.post('/v1/classify', { text: 'what a worthless idiot you are' });
    const killed = encoderProcessesOf(upstander.child.pid);
    for (const pid of killed) process.kill(pid, 'SIGKILL');

    expect(killed).not.toEqual([]);
    expect(await answer).toMatchObject({ status: 200, body: { bullying: true } });
    const decided = "select from responses join messages on seq = message_seq where id like 'crash-%'";
    await eventually(async () => (await upstander.sql(decided)).length === messages.length, 60_000);
    expect(upstander.output()).toContain('The encoder stopped');
  });

  test('answers chat while it is still reading the longest text', async () => {
    const sentences = Array.from(
      { length: 2_500 },
      (_, at) => `Chapter ${at} is about the harvest of ${1000 + at}.`,
    );
    const text = sentences.join(' ').slice(0, 100_000);
    await upstander.platform.post('/v1/messages', { id: 'long', author: 'lee', text });
    await responseTo('mo', 'are we still on for saturday');
    const long = () =>
      upstander.sql("select from verdicts join messages on seq = message_seq where id = 'long'");
    expect(await long()).toHaveLength(0);
    await eventually(async () => (await long()).length === 1, 60_000);
  });

  test('has the encoder confirm the sanctions of the fast model', async () => {
    expect(
      await spawnUpstander(['models', 'promote', 'fast'], { DATABASE_URL: upstander.databaseUrl }).exited,
    ).toBe(0);
    await eventually(
      async () => (await upstander.platform.post('/v1/classify', { text: 'hi' })).body.model === 'fast',
    );
    expect(await responseTo('bo', TEXTS.ban)).toMatchObject({ action: 'ban' });
    expect(await responseTo('cy', REPORT)).toMatchObject({ action: 'review' });
  });

  test('leaves no encoder process behind when it is killed', async () => {
    const children = encoderProcessesOf(upstander.child.pid);
    expect(children).not.toEqual([]);
    await upstander.stop('SIGKILL');
    // They hold the server's standard error, so it closes only when they have ended.
    expect(await upstander.exited).toBeNull();
  });
});
