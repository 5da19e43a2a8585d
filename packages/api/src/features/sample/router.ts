import { allow, command, reads, router } from '../../kernel';
import { demoInfo, pairDemoKiosk } from './demo';

export const demoRouter = router({
  info: allow('public', 'In a demo only: its sign-ins, cards and labels.').query(reads(demoInfo)),
  pairKiosk: allow('public', 'In a demo only: pair this browser as a kiosk, with no code.')
    .input(command({}).optional())
    .mutation(({ ctx }) => pairDemoKiosk(ctx)),
});
