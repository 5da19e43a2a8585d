-- A hold on one copy is a hold on that copy's volume.
update holds
set issue = (select issue from copies where copies.id = holds.requested_copy_id)
where requested_copy_id is not null;
