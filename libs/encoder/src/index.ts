export { EncoderClassifier } from './encoder.classifier';
export { onEncoderNotice } from './processes/notices';
export { EncoderUnavailable } from './processes/process-pool';
