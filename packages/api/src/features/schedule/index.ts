export { keepHouse } from './housekeeping';
export { runSchedule } from './run-schedule';
