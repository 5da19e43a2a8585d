import { z } from 'zod';
import { allow, reads, readsSlowly, router, STAFF } from '../../kernel';
import { circulationOverTime, popularInput, popularTitles } from './circulation';
import { listOverdues, overduesByAge, overduesInput } from './overdues';
import { atBranch, overTimeInput } from './periods';
import { revenueOverTime } from './revenue';
import { longQueues, neverBorrowed, neverBorrowedInput, queuesInput } from './stock';
import { today, workload } from './today';

const branchInput = z.object(atBranch).optional();

export const reportsRouter = router({
  workload: allow(STAFF, 'How many holds, transits and offline conflicts wait for staff.')
    .input(branchInput)
    .query(reads(workload)),
  today: allow(STAFF, 'Today’s activity by the hour, and what is out, overdue and owed.')
    .input(branchInput)
    .query(readsSlowly(today)),
  circulation: allow(STAFF, 'Checkouts, returns and renewals over time.')
    .input(overTimeInput)
    .query(readsSlowly(circulationOverTime)),
  popular: allow(STAFF, 'The titles lent most in a range of dates.')
    .input(popularInput)
    .query(readsSlowly(popularTitles)),
  overdues: allow(STAFF, 'Overdue loans with whom to contact, longest overdue first.')
    .input(overduesInput)
    .query(readsSlowly(listOverdues)),
  overduesByAge: allow(STAFF, 'How many loans are overdue, by how long.')
    .input(branchInput)
    .query(readsSlowly(overduesByAge)),
  revenue: allow(STAFF, 'Charges, payments, refunds and waivers over time.')
    .input(overTimeInput)
    .query(readsSlowly(revenueOverTime)),
  queues: allow(STAFF, 'Titles with the most waiting holds to a copy.')
    .input(queuesInput)
    .query(readsSlowly(longQueues)),
  neverBorrowed: allow(STAFF, 'Copies that have never been lent, in shelf order.')
    .input(neverBorrowedInput)
    .query(readsSlowly(neverBorrowed)),
});
