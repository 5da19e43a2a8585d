update holds
set issue = (select issue from copies where copies.id = holds.requested_copy_id)
where requested_copy_id is not null;
