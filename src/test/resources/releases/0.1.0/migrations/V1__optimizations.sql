-- A model's ref is the hash of its content.
create table model (
    ref     text primary key,
    content bytea       not null,
    used_at timestamptz not null
);

create table optimization (
    id           text primary key,
    content_hash text        not null,
    -- DISCOVERING while its event log has yet to become a model, then READY, then FINISHED.
    stage        text        not null,
    settings     bytea,
    model_ref    text references model,
    traceparent  text,
    -- The latest front update as published, and the parts of it that lists show.
    latest       bytea       not null,
    sequence     bigint      not null,
    status       text        not null,
    phase        text        not null,
    evaluated    integer     not null,
    budget       integer     not null,
    members      integer     not null,
    -- Only the holder of the claim may write. Once the lease is over, any coordinator may take a new one.
    claim        text,
    lease_until  timestamptz,
    created_at   timestamptz not null,
    updated_at   timestamptz not null
);

create index optimization_unfinished on optimization (stage, created_at) where stage <> 'FINISHED';
create index optimization_created on optimization (created_at, id);
create index optimization_model on optimization (model_ref);

create table event_log (
    optimization_id text primary key references optimization on delete cascade,
    name            text  not null,
    content         bytea not null
);

-- The evaluations of consecutive rounds, from which a search is replayed.
create table checkpoint (
    optimization_id text    not null references optimization on delete cascade,
    first_round     integer not null,
    rounds          bytea   not null,
    primary key (optimization_id, first_round)
);

-- Floating-point numbers hardly compress.
alter table checkpoint alter column rounds set storage external;

-- Events that have been decided on and are not yet known to be on the broker.
create table outbox (
    id              bigint generated always as identity primary key,
    kind            text   not null,
    optimization_id text   not null,
    event_id        text   not null,
    traceparent     text,
    payload         bytea  not null
);

-- A cancellation that overtook its request.
create table early_cancellation (
    optimization_id text primary key,
    expires_at      timestamptz not null
);
