export { createApplication, openApiDocument } from './application';
