-- Policies that users tried on an optimization and named. They are no part of its request or its updates.
create table kept_alternative (
    optimization_id text        not null references optimization on delete cascade,
    name            text        not null,
    member_id       text        not null,
    -- In the form of a front update's member.
    member          bytea       not null,
    created_at      timestamptz not null,
    primary key (optimization_id, name)
);
