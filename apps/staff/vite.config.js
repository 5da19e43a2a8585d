import { appConfig } from '@carrel/ui/vite';
import { mergeConfig } from 'vite';

// Staff open the app once a day, so its everyday pages come in one file.
export default mergeConfig(appConfig({ root: import.meta.dirname, base: '/staff/', port: 4002 }), {
  build: { chunkSizeWarningLimit: 1000 },
});
