export const VERSION = 'v1alpha1';

const string = { type: 'string' };
const boolean = { type: 'boolean' };
const float = { type: 'number', format: 'float' };
const offset = { type: 'integer', format: 'int32' };
const ref = ($ref: string): object => ({ $ref });
const listOf = (items: object): object => ({ type: 'array', items });
const mapOf = (additionalProperties: object): object => ({ type: 'object', additionalProperties });

const COMMENT = {
  comment: ref('TextEntry'),
  languages: listOf(string),
  doNotStore: boolean,
  clientToken: string,
};
const SCORES = { attributeScores: mapOf(ref('AttributeScores')) };

const SCHEMAS = {
  TextEntry: { text: string, type: string },
  AttributeParameters: { scoreType: string, scoreThreshold: float },
  Score: { value: float, type: string },
  SpanScore: { begin: offset, end: offset, score: ref('Score') },
  AttributeScores: { summaryScore: ref('Score'), spanScores: listOf(ref('SpanScore')) },
  AnalyzeCommentRequest: {
    ...COMMENT,
    requestedAttributes: mapOf(ref('AttributeParameters')),
    spanAnnotations: boolean,
    dropUnsupportedAttributes: boolean,
  },
  AnalyzeCommentResponse: {
    ...SCORES,
    languages: listOf(string),
    detectedLanguages: listOf(string),
    clientToken: string,
  },
  SuggestCommentScoreRequest: { ...COMMENT, ...SCORES },
  SuggestCommentScoreResponse: { clientToken: string },
};

function method(name: string, schema: string, description: string): object {
  const path = `${VERSION}/comments:${name}`;
  return {
    id: `commentanalyzer.comments.${name}`,
    description,
    path,
    flatPath: path,
    httpMethod: 'POST',
    parameters: {},
    parameterOrder: [],
    request: ref(`${schema}Request`),
    response: ref(`${schema}Response`),
  };
}

/** Google's client libraries build themselves from this, and then call whatever address it gives. */
export function discoveryDocument(rootUrl: string): object {
  const inQuery = { location: 'query' };
  return {
    kind: 'discovery#restDescription',
    discoveryVersion: 'v1',
    protocol: 'rest',
    id: `commentanalyzer:${VERSION}`,
    name: 'commentanalyzer',
    version: VERSION,
    title: 'Upstander, in the format of the Perspective API',
    rootUrl,
    baseUrl: rootUrl,
    servicePath: '',
    basePath: '',
    parameters: {
      key: { ...string, ...inQuery, description: 'A platform key.' },
      alt: { ...string, ...inQuery, default: 'json', enum: ['json'], enumDescriptions: ['The only format.'] },
      prettyPrint: { ...boolean, ...inQuery },
      quotaUser: { ...string, ...inQuery },
    },
    schemas: Object.fromEntries(
      Object.entries(SCHEMAS).map(([id, properties]) => [id, { id, type: 'object', properties }]),
    ),
    resources: {
      comments: {
        methods: {
          analyze: method('analyze', 'AnalyzeComment', 'Scores a comment and stores nothing.'),
          suggestscore: method(
            'suggestscore',
            'SuggestCommentScore',
            'Keeps a comment and its scores for training.',
          ),
        },
      },
    },
  };
}
