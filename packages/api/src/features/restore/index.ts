export { contentsOf, isUnused, type Contents } from './contents';
export { closeFirstPins, keepClosed, noteRestore, type KeptClosed } from './keep-closed';
export { readSequel, type Sequel } from './sequel';
export { waysIn, type WaysIn } from './ways-in';
