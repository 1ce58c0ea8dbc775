alter table optimization
    -- What its search is expected to need of a coordinator's heap.
    add column memory_bytes bigint  not null default 0,
    -- How many owners in a row lost it without storing any work or handing it over.
    add column lost_owners  integer not null default 0;

-- An id that is used again goes on from its last sequence. Only the id's hash is kept.
create table deleted_optimization (
    id_hash  bytea primary key,
    sequence bigint not null
);

-- A trigger, so that it also holds while an earlier release runs on this schema.
create function remember_deleted_optimization() returns trigger language plpgsql as $$
begin
    insert into deleted_optimization values (sha256(convert_to(old.id, 'UTF8')), old.sequence)
    on conflict (id_hash) do update set sequence = greatest(deleted_optimization.sequence, excluded.sequence);
    return old;
end $$;

create trigger remember_deleted after delete on optimization
    for each row execute function remember_deleted_optimization();
