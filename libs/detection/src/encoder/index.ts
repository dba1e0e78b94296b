export * from './heads';
export * from './plain-words';
export * from './readings';
export * from './calibration';
export * from './chances';
export * from './judge';
export * from './language';
