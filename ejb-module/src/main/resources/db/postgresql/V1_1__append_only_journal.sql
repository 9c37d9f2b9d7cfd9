create function refuse_journal_change() returns trigger language plpgsql as $$
begin
  raise exception 'The journal is append-only: post a reversal instead of changing %', tg_table_name;
end
$$;

create trigger transfer_append_only before update or delete or truncate on transfer
  for each statement execute function refuse_journal_change();

create trigger entry_append_only before update or delete or truncate on entry
  for each statement execute function refuse_journal_change();
