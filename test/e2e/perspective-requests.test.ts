import { API_KEY, startUpstander, TEXTS } from '../support';

let upstander;
beforeAll(async () => (upstander = await startUpstander()));
afterAll(() => upstander?.stop());

const call = (method, body, query = '', headers = {}) =>
  upstander.anonymous.request('POST', `/v1alpha1/comments:${method}?key=${API_KEY}&${query}`, body, headers);
const kept = async (word) =>
  upstander.sql('select text, scores from score_suggestions where text like $1 order by id', [`%${word}%`]);

describe('a body that is not strict JSON', () => {
  const withToken = (token) =>
    `{comment: {text: 'hello there'}, languages: ['en',], requestedAttributes: {TOXICITY: {}}, clientToken: ${token},}`;

  test("is scored like its strict form, as in Google's quick start", async () => {
    const strict = {
      comment: { text: TEXTS.suspend },
      languages: ['en'],
      requestedAttributes: { TOXICITY: {} },
    };
    const relaxed = `{comment: {text: "${TEXTS.suspend}"},\n languages: ["en"],\n requestedAttributes: {TOXICITY:{}} }`;
    const { status, body } = await call('analyze', relaxed);
    expect([status, body]).toEqual([200, (await call('analyze', strict)).body]);
  });

  test.each([
    ['quotes of both kinds', String.raw`'it\'s "fine"'`, `it's "fine"`],
    ['brackets that never close', `'${':[ '.repeat(40)}'`, ':[ '.repeat(40)],
    ['line breaks', `"a\r\nb\u2028c"`, 'a\r\nb\u2028c'],
  ])('keeps a string with %s', async (_, written, meant) => {
    expect((await call('analyze', withToken(written))).body.clientToken).toBe(meant);
    expect(upstander.output()).not.toContain('JSON5');
  });

  test.each([
    ['a mistake', '{comment:\n {text: secret}}', /^body: not valid JSON at line 2, column 9$/],
    ['deep nesting', withToken('['.repeat(40) + ']'.repeat(40)), /nested deeper/],
    ['endless nesting', withToken('['.repeat(100_000) + ']'.repeat(100_000)), /nested/],
    ['over 256 KB', withToken(`'${'a'.repeat(300_000)}'`), /not valid JSON/],
  ])('is refused with %s', async (_, body, message) => {
    expect((await call('analyze', body)).body.error).toMatchObject({
      code: 400,
      message: expect.stringMatching(message),
    });
  });

  test('is read by suggestscore too, and by no other route', async () => {
    const suggestion = "{comment: {text: 'relaxed'}, attributeScores: {INSULT: {summaryScore: {value: 1}}}}";
    expect((await call('suggestscore', suggestion)).status).toBe(200);
    expect((await upstander.platform.post('/v1/classify', "{text: 'hi'}")).status).toBe(400);
    expect((await upstander.platform.post('/v1/moderations', "{input: 'hi'}")).status).toBe(400);
  });
});

describe('a partial response', () => {
  const request = { comment: { text: TEXTS.allow }, requestedAttributes: { TOXICITY: {}, INSULT: {} } };
  const select = (fields) => call('analyze', request, `fields=${encodeURIComponent(fields)}`);
  const value = expect.any(Number);

  test.each([
    ['languages, detected_languages', { languages: ['en'], detectedLanguages: ['en'] }],
    ['clientToken', {}],
    [
      'attributeScores.INSULT.summaryScore.value',
      { attributeScores: { INSULT: { summaryScore: { value } } } },
    ],
    [
      'attributeScores/*/summaryScore/value,attributeScores/INSULT/summaryScore/type',
      {
        attributeScores: {
          TOXICITY: { summaryScore: { value } },
          INSULT: { summaryScore: { value, type: 'PROBABILITY' } },
        },
      },
    ],
    [
      'attributeScores(INSULT(spanScores(begin,score/value))),languages',
      { attributeScores: { INSULT: { spanScores: [{ begin: 0, score: { value } }] } }, languages: ['en'] },
    ],
  ])('holds what %s selects', async (fields, expected) => {
    expect((await select(fields)).body).toEqual(expected);
  });

  test.each(['', '*'])('is whole for "%s"', async (fields) => {
    expect((await select(fields)).body).toEqual((await call('analyze', request)).body);
  });

  test("can be asked for under Google's other two names", async () => {
    const expected = { languages: ['en'] };
    expect((await call('analyze', request, '$fields=languages')).body).toEqual(expected);
    expect((await call('analyze', request, '', { 'x-goog-fieldmask': 'languages' })).body).toEqual(expected);
  });

  test.each([
    ['scores', "path 'scores'"],
    ['constructor', "path 'constructor'"],
    ['attributeScores/*/summaryScore(valeu)', "path 'attributeScores.*.summaryScore.valeu'"],
    ['attributeScores(INSULT', 'Invalid FieldMask'],
    ['languages)', 'Invalid FieldMask'],
    ['languages,,clientToken', 'Invalid FieldMask'],
  ])('is refused for %s', async (field, cause) => {
    const { status, body } = await select(field);
    expect([status, body.error.details]).toEqual([
      400,
      [
        {
          '@type': 'type.googleapis.com/google.rpc.BadRequest',
          fieldViolations: [{ field, description: expect.stringContaining(cause) }],
        },
      ],
    ]);
  });

  test('never hides an error', async () => {
    expect((await call('analyze', {}, 'fields=languages')).body.error.details[0].errorType).toBe(
      'COMMENT_EMPTY',
    );
  });

  test('that is refused leaves no suggestion behind', async () => {
    const suggestion = { comment: { text: 'masked' }, attributeScores: { INSULT: { summaryScore: {} } } };
    expect((await call('suggestscore', suggestion, 'fields=nothing')).status).toBe(400);
    expect(await kept('masked')).toEqual([]);
  });
});

describe('a suggestion for spans', () => {
  const span = (begin, end, value) => ({ begin, end, score: { value } });
  const suggest = (text, attributeScores) => call('suggestscore', { comment: { text }, attributeScores });

  test('is kept for the words of each span, and not for the whole comment', async () => {
    const { status } = await suggest('nice kite 😀 you kite thief', {
      TOXICITY: { spanScores: [span(undefined, 12, 0), span(13, 27, 1)] },
      INSULT: { span_scores: [span('13', '27', 0.5)] },
    });
    expect(status).toBe(200);
    expect(await kept('kite')).toEqual([
      { text: 'nice kite 😀', scores: { toxic: 0 } },
      { text: 'you kite thief', scores: { toxic: 1, insult: 0.5 } },
    ]);
  });

  test('is for the whole comment if it has no offsets, and gives way to a summary', async () => {
    await suggest('one plum, two plums', {
      TOXICITY: { spanScores: [{ score: { value: 1 } }] },
      INSULT: { summaryScore: { value: 0 }, spanScores: [span(0, 8, 1)] },
    });
    expect(await kept('plum')).toEqual([{ text: 'one plum, two plums', scores: { toxic: 1, insult: 0 } }]);
  });

  test.each([
    ['no scores', {}, 'summaryScore or spanScores'],
    ['no spans', { spanScores: [] }, 'summaryScore or spanScores'],
    ['no score in a span', { spanScores: [{ begin: 0, end: 2 }] }, 'must have a score'],
    ['a span past the end', { spanScores: [span(0, 4, 1), span(0, 5, 1)] }, 'spanScores.1: begin and end'],
    ['a span with no end', { spanScores: [span(2, undefined, 1)] }, 'begin and end'],
  ])('is refused whole with %s', async (_, TOXICITY, cause) => {
    const { body } = await suggest('pear', { TOXICITY });
    expect(body.error).toMatchObject({ code: 400, message: expect.stringContaining(cause) });
    expect(await kept('pear')).toEqual([]);
  });
});
