export { packagePath } from './package-root';
