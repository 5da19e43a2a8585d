export { openScanQueue, type Queued, type QueuedScan, type ScanQueue } from './scan-queue';
export { clockReading, serverTime, type ClockReading } from './server-clock';
