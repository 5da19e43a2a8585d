export * from './library';
export * from './policy';
export * from './refusals';
export * from './undo';
