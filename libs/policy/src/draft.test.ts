import fc from 'fast-check';
import { advanceDraft, draftLevel, draftWaitSeconds, endDraft } from './draft';

const rules = { confirmAt: 0.17, reviseAbove: 0.4, waitSeconds: 60 };
const at = (seconds) => new Date(seconds * 1000);
const after = (...edits) =>
  edits.reduce((draft, [level, second]) => advanceDraft(draft, level, rules, at(second)), undefined);

test('both thresholds belong to the mild level', () => {
  expect([0.169, 0.17, 0.4, 0.401].map((score) => draftLevel({ score }, rules))).toEqual([
    'harmless',
    'mild',
    'mild',
    'severe',
  ]);
});

test('signs of self-harm are never held up, unless the draft also bullies', () => {
  expect(draftLevel({ score: 0.3, selfHarm: true, bullying: false }, rules)).toBe('harmless');
  expect(draftLevel({ score: 0.9, selfHarm: true, bullying: true }, rules)).toBe('severe');
});

test('a mild draft is asked about, and goes uncovered after the wait', () => {
  const draft = after(['mild', 0], ['mild', 20]);
  expect(draft.action).toBe('confirm');
  expect(draftWaitSeconds(draft, at(20))).toBe(40);
  expect(endDraft(draft, 'send', at(59.9))).toBe('must-wait');
  expect(endDraft(draft, 'send', at(60))).toEqual({ result: 'unchanged', covered: false });
});

test('a severe draft cannot go on its first try, however long the author waits', () => {
  expect(endDraft(after(['severe', 0]), 'send', at(999))).toBe('must-revise');
});

test('a severe draft goes covered on its second try', () => {
  const draft = after(['severe', 0], ['severe', 10]);
  expect(endDraft(draft, 'send', at(60))).toEqual({ result: 'unchanged', covered: true });
});

test('a severe draft edited to mild counts as softened, and edited to harmless need not wait', () => {
  expect(endDraft(after(['severe', 0], ['mild', 10]), 'send', at(60)).result).toBe('softened');
  expect(after(['severe', 0], ['harmless', 1])).toBeUndefined();
});

test('a draft can be dropped during the wait', () => {
  expect(endDraft(after(['severe', 0]), 'drop', at(1)).result).toBe('dropped');
});

test('no run of edits sends a severe text uncovered, on its first try, or within a minute of it', () => {
  const edit = fc.tuple(fc.constantFrom('mild', 'severe'), fc.nat(90));
  fc.assert(
    fc.property(fc.array(edit), fc.nat(90), (steps, lastPause) => {
      let second = 0;
      const edits = [...steps, ['severe', lastPause]].map(([level, pause]) => [level, (second += pause)]);
      const severe = edits.filter(([level]) => level === 'severe');
      const ending = endDraft(after(...edits), 'send', at(second));
      const mayGo = severe.length > 1 && second - severe[0][1] >= 60;
      expect(ending).toEqual(
        mayGo ? { result: 'unchanged', covered: true } : expect.stringMatching(/^must-/),
      );
    }),
    { seed: 1 },
  );
});
