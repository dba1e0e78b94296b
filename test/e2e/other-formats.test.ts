import { google } from 'googleapis';
import OpenAI from 'openai';
import { API_KEY, startUpstander, TEXTS } from '../support';

const ITALIAN = 'Non capisco perché continui a scrivere queste cose sulla mia pagina ogni giorno';
let upstander, comments, openai;

const verdictOn = async (text) => (await upstander.platform.post('/v1/classify', { text })).body;
const analyze = async (requestBody, key = API_KEY) => (await comments.analyze({ key, requestBody })).data;
const suggest = async (requestBody) => (await comments.suggestscore({ key: API_KEY, requestBody })).data;
const toxicity = (text, more = {}) => ({ comment: { text }, requestedAttributes: { TOXICITY: {} }, ...more });
const refusalOf = (call) =>
  call.then(
    () => undefined,
    ({ response }) => response,
  );

beforeAll(async () => {
  upstander = await startUpstander({ env: { UPSTANDER_LOG_LEVEL: 'debug' } });
  const discoveryUrl = `${upstander.url}/$discovery/rest?version=v1alpha1`;
  // The client will call whatever address the document gives, so that is checked before it is used.
  expect((await (await fetch(discoveryUrl)).json()).rootUrl).toBe(`${upstander.url}/`);
  // Finding no window, the client loads node-fetch with an import() that Jest cannot run.
  globalThis.window = { fetch };
  const api = await google.discoverAPI(discoveryUrl, { retry: false });
  comments = api.comments;
  openai = new OpenAI({ baseURL: `${upstander.url}/v1`, apiKey: API_KEY, maxRetries: 0 });
});
afterAll(() => upstander?.stop());

describe("Google's client", () => {
  test('gets each attribute under the name it asked for', async () => {
    const names = {
      TOXICITY: 'toxic',
      TOXICITY_FAST: 'toxic',
      SEVERE_TOXICITY: 'severeToxic',
      IDENTITY_ATTACK: 'identityAttack',
      INSULT: 'insult',
      PROFANITY: 'profanity',
      THREAT_EXPERIMENTAL: 'threat',
      SEXUALLY_EXPLICIT: 'sexual',
    };
    const requestedAttributes = Object.fromEntries(Object.keys(names).map((name) => [name, {}]));
    const reply = await analyze({
      comment: { text: TEXTS.suspend },
      requestedAttributes,
      languages: [],
      doNotStore: 'true',
      clientToken: 't1',
    });
    const { attributes } = await verdictOn(TEXTS.suspend);
    for (const [name, attribute] of Object.entries(names)) {
      expect(reply.attributeScores[name].summaryScore).toEqual({
        value: attributes[attribute],
        type: 'PROBABILITY',
      });
    }
    expect(reply).toMatchObject({ languages: ['en'], detectedLanguages: ['en'], clientToken: 't1' });
  });

  test('gets a score for each sentence, at UTF-16 offsets', async () => {
    const sentences = ['Lovely photo 😀! ', 'you are a stupid fucking idiot\n\n', 'See you at 5.30.'];
    const text = sentences.join('');
    const { spanScores } = (await analyze(toxicity(text, { spanAnnotations: true }))).attributeScores
      .TOXICITY;
    expect(spanScores.map(({ begin, end }) => text.slice(begin, end))).toEqual(sentences);
    expect(spanScores.map(({ score }) => score.value > 0.5)).toEqual([false, true, false]);
  });

  test('is not given scores under its threshold', async () => {
    const requestedAttributes = { TOXICITY: { scoreThreshold: 0.5 }, INSULT: {} };
    const reply = await analyze(toxicity(TEXTS.allow, { requestedAttributes }));
    expect(Object.keys(reply.attributeScores)).toEqual(['INSULT']);
  });

  test.each([
    ['an empty comment', toxicity(''), 'COMMENT_EMPTY'],
    ['a comment one byte too long', toxicity(`${'é'.repeat(10_240)}a`), 'COMMENT_TOO_LONG'],
    ['no attributes', { comment: { text: 'hello' } }, 'NO_REQUESTED_ATTRIBUTES'],
    [
      'an attribute that we cannot score',
      toxicity('hello', { requestedAttributes: { SPAM: {} } }),
      'INVALID_REQUEST',
    ],
    ['HTML', toxicity('', { comment: { text: '<b>hi</b>', type: 'HTML' } }), 'INVALID_REQUEST'],
  ])("is refused %s, in Google's error shape", async (_, request, errorType) => {
    const { status, data } = await refusalOf(analyze(request));
    expect(status).toBe(400);
    expect(data.error).toEqual({
      code: 400,
      message: expect.any(String),
      status: 'INVALID_ARGUMENT',
      details: [{ '@type': 'type.googleapis.com/google.commentanalyzer.v1alpha1.Error', errorType }],
    });
  });

  test.each([
    ['found', toxicity(ITALIAN), 'it', { detectedLanguages: ['it'] }],
    [
      'stated',
      toxicity(TEXTS.allow, { languages: ['de'] }),
      'de',
      { requestedLanguages: ['de'], detectedLanguages: ['en'] },
    ],
  ])('is told which attribute cannot score the language that was %s', async (_, request, code, languages) => {
    expect((await refusalOf(analyze(request))).data.error).toEqual({
      code: 400,
      message: `Attribute TOXICITY does not support request languages: ${code}`,
      status: 'INVALID_ARGUMENT',
      details: [
        {
          '@type': 'type.googleapis.com/google.commentanalyzer.v1alpha1.Error',
          errorType: 'LANGUAGE_NOT_SUPPORTED_BY_ATTRIBUTE',
          languageNotSupportedByAttributeError: { ...languages, attribute: 'TOXICITY' },
        },
      ],
    });
  });

  test('gets only the fields that it selects', async () => {
    const fields = 'attributeScores/TOXICITY/summaryScore/value';
    const { data } = await comments.analyze({ key: API_KEY, fields, requestBody: toxicity(TEXTS.allow) });
    expect(data).toEqual({ attributeScores: { TOXICITY: { summaryScore: { value: expect.any(Number) } } } });
  });

  test('can ask for what cannot be scored to be left out', async () => {
    const more = { requestedAttributes: { SPAM: {}, INSULT: {} }, dropUnsupportedAttributes: true };
    expect(Object.keys((await analyze(toxicity(TEXTS.allow, more))).attributeScores)).toEqual(['INSULT']);
    expect((await analyze(toxicity(ITALIAN, more))).attributeScores).toEqual({});
  });

  test('has its suggestions kept, once a text, unless it says not to store them', async () => {
    const scored = (name, value) => ({ [name]: { summaryScore: { value } } });
    const comment = { text: 'odd\0 but fine' };
    expect(await suggest({ comment, attributeScores: scored('TOXICITY', 0), clientToken: 't2' })).toEqual({
      clientToken: 't2',
    });
    await suggest({ comment, attributeScores: scored('APPROVED', 1) });
    await suggest({ comment: { text: 'private' }, attributeScores: scored('INSULT', 1), doNotStore: true });
    expect(await upstander.sql('select text, scores from score_suggestions')).toEqual([
      { text: 'odd\uFFFD but fine', scores: { toxic: 0, APPROVED: 1 } },
    ]);
  });

  test('is refused with a wrong key, and neither key reaches the log', async () => {
    const { status, data } = await refusalOf(analyze(toxicity('hello'), 'a-wrong-key'));
    expect([status, data.error.status]).toEqual([401, 'UNAUTHENTICATED']);
    expect(upstander.output()).toContain('analyze');
    expect(upstander.output()).not.toMatch(new RegExp(`${API_KEY}|a-wrong-key`));
  });
});

describe('a hand-written Perspective client', () => {
  const post = (body) =>
    fetch(`${upstander.url}/v1alpha1/comments:analyze?key=${API_KEY}&alt=json`, { method: 'POST', body });

  test('may use snake_case and leave out the content type', async () => {
    const reply = await post(
      JSON.stringify({ comment: { text: TEXTS.allow }, requested_attributes: { INSULT: {} } }),
    );
    expect((await reply.json()).attributeScores.INSULT.summaryScore.value).toBeLessThan(0.5);
  });

  test("is told of broken JSON in Google's error shape", async () => {
    expect((await (await post('{')).json()).error).toMatchObject({ code: 400, status: 'INVALID_ARGUMENT' });
  });

  test('cannot use a key in the URL on any other route', async () => {
    expect((await upstander.anonymous.post(`/v1/classify?key=${API_KEY}`, { text: 'hello' })).status).toBe(
      401,
    );
  });
});

describe("OpenAI's client", () => {
  const moderate = (input) => openai.moderations.create({ model: 'omni-moderation-latest', input });

  test('gets a result for each string, with all thirteen categories in each map', async () => {
    const { results } = await moderate([TEXTS.allow, TEXTS.ban, TEXTS.selfHarm]);
    expect(results.map(({ flagged }) => flagged)).toEqual([false, true, true]);
    expect(results[1].categories).toMatchObject({
      harassment: true,
      'harassment/threatening': true,
      violence: true,
    });
    expect(results[2].categories).toMatchObject({
      harassment: false,
      'self-harm': true,
      'self-harm/intent': true,
    });
    for (const map of ['categories', 'category_scores', 'category_applied_input_types']) {
      expect(Object.keys(results[0][map])).toHaveLength(13);
    }
  });

  test('gets one result for the parts of one input', async () => {
    const { results } = await moderate([TEXTS.allow, TEXTS.ban].map((text) => ({ type: 'text', text })));
    expect(results.map(({ flagged }) => flagged)).toEqual([true]);
  });

  test('is told which categories and languages were not checked', async () => {
    const [result] = (await moderate(ITALIAN)).results;
    expect(result.language_supported).toBe(false);
    expect(result.unsupported_categories).toContain('sexual/minors');
    expect(result.category_applied_input_types).toMatchObject({ 'sexual/minors': [], harassment: ['text'] });
  });

  test.each([
    [
      'an image',
      [
        { type: 'text', text: 'look' },
        { type: 'image_url', image_url: { url: 'data:image/png;base64,' } },
      ],
      'images cannot',
    ],
    ['an empty list', [], 'input'],
    ['too long a text', 'a'.repeat(100_001), '100,000'],
  ])("is refused %s, in OpenAI's error shape", async (_, input, cause) => {
    const error = await moderate(input).catch((caught) => caught);
    expect(error).toBeInstanceOf(OpenAI.BadRequestError);
    expect(error).toMatchObject({
      type: 'invalid_request_error',
      param: 'input',
      message: expect.stringContaining(cause),
    });
  });

  test('is refused with a wrong key', async () => {
    const error = await openai
      .withOptions({ apiKey: 'wrong' })
      .moderations.create({ input: 'hello' })
      .catch((caught) => caught);
    expect(error).toBeInstanceOf(OpenAI.AuthenticationError);
    expect(error.code).toBe('invalid_api_key');
  });
});
