export { describeFailures } from '../model/failures';
