export { GraderModule } from './grader.module';
