import { keepApp } from '@carrel/ui/service-worker';

keepApp({ prefix: 'staff-', home: '/staff/', isPage: (path) => /^\/staff(\/|$)/.test(path) });
