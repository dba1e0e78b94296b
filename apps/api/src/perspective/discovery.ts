import { SCHEMAS } from './schemas';

export const VERSION = 'v1alpha1';
export const BATCH_PATH = 'batch';

const pathOf = (name: string): string => `${VERSION}/comments:${name}`;
export const METHOD_PATHS = ['analyze', 'suggestscore'].map((name) => `/${pathOf(name)}`);

function method(name: string, schema: string, description: string): object {
  const path = pathOf(name);
  return {
    id: `commentanalyzer.comments.${name}`,
    description,
    path,
    flatPath: path,
    httpMethod: 'POST',
    parameters: {},
    parameterOrder: [],
    request: { $ref: `${schema}Request` },
    response: { $ref: `${schema}Response` },
  };
}

/** Google's client libraries build themselves from this, and then call whatever address it gives. */
export function discoveryDocument(rootUrl: string): object {
  const inQuery = { type: 'string', location: 'query' };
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
    batchPath: BATCH_PATH,
    parameters: {
      key: { ...inQuery, description: 'A platform key.' },
      alt: { ...inQuery, default: 'json', enum: ['json'], enumDescriptions: ['The only format.'] },
      prettyPrint: { ...inQuery, type: 'boolean' },
      quotaUser: inQuery,
      fields: { ...inQuery, description: 'Selects the fields of a partial response.' },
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
