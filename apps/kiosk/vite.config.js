import { appConfig } from '@carrel/ui/vite';

export default appConfig({ root: import.meta.dirname, port: 4001 });
