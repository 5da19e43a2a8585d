import { openScanQueue } from '@carrel/ui/offline';

export const queue = openScanQueue('carrel-kiosk');
