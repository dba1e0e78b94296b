import { ProgressBar } from './progress-bar';

function drawnOn(terminal) {
  const written = [];
  const bar = new ProgressBar({ ...terminal, write: (text) => written.push(text) });
  bar.show(0.5, '7 messages');
  bar.clear();
  return written;
}

test('a terminal gets a bar that fits on one line and is erased afterwards', () => {
  expect(drawnOn({ isTTY: true, columns: 41 })).toEqual([
    `\r\x1b[K${'█'.repeat(15)}${'░'.repeat(15)}  50%  7 m`,
    '\r\x1b[K',
  ]);
});

test('a log file gets none', () => {
  expect(drawnOn({ isTTY: false })).toEqual([]);
});
