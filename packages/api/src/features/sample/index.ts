export { ensureDemo, loadSample, type SampleSignIns } from './load-sample';
export { demoRouter } from './router';
