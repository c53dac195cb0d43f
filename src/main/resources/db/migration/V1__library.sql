-- Runs on H2 and on PostgreSQL. Times are milliseconds since 1970, which no time zone can shift.

CREATE TABLE datasets (
    owner VARCHAR(700) NOT NULL,
    id UUID NOT NULL,
    name VARCHAR(400) NOT NULL,
    bytes BIGINT NOT NULL,
    digest VARCHAR(64) NOT NULL,
    format INTEGER NOT NULL,
    reading TEXT NOT NULL,
    updated BIGINT NOT NULL,
    PRIMARY KEY (owner, id)
);

CREATE TABLE dataset_chunks (
    owner VARCHAR(700) NOT NULL,
    dataset UUID NOT NULL,
    part INTEGER NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (owner, dataset, part),
    FOREIGN KEY (owner, dataset) REFERENCES datasets (owner, id) ON DELETE CASCADE
);

CREATE TABLE analyses (
    owner VARCHAR(700) NOT NULL,
    id UUID NOT NULL,
    name VARCHAR(400) NOT NULL,
    page VARCHAR(40) NOT NULL,
    format INTEGER NOT NULL,
    body BYTEA NOT NULL,
    revision INTEGER NOT NULL,
    updated BIGINT NOT NULL,
    PRIMARY KEY (owner, id)
);

CREATE TABLE analysis_datasets (
    owner VARCHAR(700) NOT NULL,
    analysis UUID NOT NULL,
    dataset UUID NOT NULL,
    PRIMARY KEY (owner, analysis, dataset),
    FOREIGN KEY (owner, analysis) REFERENCES analyses (owner, id) ON DELETE CASCADE,
    FOREIGN KEY (owner, dataset) REFERENCES datasets (owner, id)
);

CREATE TABLE drafts (
    owner VARCHAR(700) NOT NULL,
    browser UUID NOT NULL,
    format INTEGER NOT NULL,
    body BYTEA NOT NULL,
    updated BIGINT NOT NULL,
    PRIMARY KEY (owner, browser)
);

CREATE TABLE shares (
    token VARCHAR(64) PRIMARY KEY,
    owner VARCHAR(700) NOT NULL,
    name VARCHAR(400) NOT NULL,
    format INTEGER NOT NULL,
    body BYTEA NOT NULL,
    created BIGINT NOT NULL,
    expires BIGINT
);
CREATE INDEX shares_by_owner ON shares (owner);

CREATE TABLE api_tokens (
    id UUID PRIMARY KEY,
    owner VARCHAR(700) NOT NULL,
    name VARCHAR(400) NOT NULL,
    digest VARCHAR(64) NOT NULL UNIQUE,
    created BIGINT NOT NULL
);
