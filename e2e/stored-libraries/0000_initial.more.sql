-- A row for each table that the stored library left empty, so that migrations meet one there too.
-- Written for the tests, not by the release. No server is started on these rows.
insert into attempts values ('member:008', 2, '2099-01-01T00:00:00.000Z');
insert into import_problems
  select 'problem', min(id), 2, 'warning', 'No copy was made.' from imports;
insert into notice_templates
  values ('hold_ready', 'es', 'Su reserva está lista', 'Pase a recogerla.', 'Lista');
insert into push_subscriptions
  select 'phone', member_id, 'https://push.invalid/1', '{"p256dh":"key","auth":"secret"}'
  from cards where number = '008';
insert into reset_links
  select 'hash', member_id, 'stamp', '2099-01-01T00:00:00.000Z' from cards where number = '008';
insert into online_payments
  select 'payment', member_id, 'main', 150, 'USD', 'expired', 'cs_sample', '2026-12-19T01:21:22.000Z'
  from cards where number = '008';
