-- Money and other figures are exact decimal text, dates are YYYY-MM-DD, and
-- what is unknown is NULL. docs/schema.md describes the tables.

CREATE TABLE revision (number INTEGER NOT NULL) STRICT;
INSERT INTO revision VALUES (0);

-- The Marktstammdatenregister's grid operators.
CREATE TABLE register (
    mastr_number TEXT PRIMARY KEY,
    name         TEXT NOT NULL,
    bundesland   TEXT,
    family       TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX register_by_family ON register (family);

-- A family holds the names that could be one operator's.
CREATE TABLE operators (
    key          TEXT PRIMARY KEY,
    name         TEXT NOT NULL,
    family       TEXT NOT NULL,
    mastr_number TEXT REFERENCES register ON DELETE SET NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX operators_by_family ON operators (family);
CREATE INDEX operators_by_mastr_number ON operators (mastr_number);

-- One row for each file content, also one known only from a tariff file.
CREATE TABLE documents (
    id               INTEGER PRIMARY KEY,
    sha256           TEXT NOT NULL UNIQUE,
    name             TEXT NOT NULL,
    url              TEXT,
    given_operator   TEXT,
    given_valid_from TEXT,
    -- The rest follows from the given values and the active tariff.
    valid_from       TEXT,
    spelling         TEXT,
    spelling_by_ocr  INTEGER NOT NULL DEFAULT 0,
    family           TEXT,
    operator_key     TEXT REFERENCES operators DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX documents_by_spelling ON documents (family, spelling, spelling_by_ocr);
CREATE INDEX documents_by_operator ON documents (operator_key);

CREATE TABLE originals (
    document_id INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE,
    content     BLOB NOT NULL
) STRICT;

CREATE TABLE texts (
    document_id INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE,
    format      TEXT NOT NULL,
    pages       INTEGER,
    skipped     TEXT, -- why the document holds no NAV rules
    digest      TEXT NOT NULL, -- of all that reading and extraction gave
    source      TEXT NOT NULL,
    repaired    TEXT NOT NULL
) STRICT;

CREATE TABLE search_index (
    document_id INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE,
    folded      TEXT NOT NULL, -- texts.repaired, word for word, without case and umlauts
    places      BLOB NOT NULL  -- where each of those words stands
) STRICT;

CREATE TABLE repairs (
    document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    printed     TEXT NOT NULL,
    repaired    TEXT NOT NULL,
    reason      TEXT,
    page        INTEGER,
    line        INTEGER,
    start_byte  INTEGER NOT NULL,
    end_byte    INTEGER NOT NULL,
    PRIMARY KEY (document_id, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX digit_repairs ON repairs (document_id, position) WHERE kind = 'digits';

-- A document has an extracted or an imported tariff, and may have a correction.
-- The correction is then the active one.
CREATE TABLE tariffs (
    id             INTEGER PRIMARY KEY,
    document_id    INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    origin         TEXT NOT NULL CHECK (origin IN ('extracted', 'imported', 'corrected')),
    active         INTEGER NOT NULL DEFAULT 0,
    operator       TEXT,
    valid_from     TEXT,
    title          TEXT,
    is_conditions  INTEGER NOT NULL,
    is_price_sheet INTEGER NOT NULL,
    is_ocr         INTEGER NOT NULL,
    is_fictitious  INTEGER NOT NULL,
    vat_percent    TEXT,
    digest         TEXT NOT NULL, -- of the rules, without their evidence
    file_name      TEXT, -- the tariff file that it came from
    file_sha256    TEXT,
    edited         INTEGER NOT NULL DEFAULT 0, -- that file was changed after its export
    outdated       INTEGER NOT NULL DEFAULT 0, -- extraction has changed since this correction
    UNIQUE (document_id, origin)
) STRICT;

-- Tariff files that would change nothing if they were read again.
CREATE TABLE settled_files (sha256 TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- Every statement of a tariff, in order. Its details are in the table that its
-- type names, and its conditions and evidence refer to it.
CREATE TABLE rules (
    tariff_id INTEGER NOT NULL REFERENCES tariffs ON DELETE CASCADE,
    rule      INTEGER NOT NULL,
    type      TEXT NOT NULL,
    PRIMARY KEY (tariff_id, rule)
) STRICT, WITHOUT ROWID;

CREATE TABLE charges (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    kind      TEXT NOT NULL,
    role      TEXT NOT NULL,
    item      TEXT,
    quantity  TEXT,
    unit      TEXT,
    rate      TEXT,
    status    TEXT,
    fallback  INTEGER NOT NULL,
    vat_free  INTEGER NOT NULL,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE definitions (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    name      TEXT NOT NULL,
    value     TEXT,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE options (
    tariff_id      INTEGER NOT NULL,
    rule           INTEGER NOT NULL,
    name           TEXT NOT NULL,
    default_choice TEXT,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE choices (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    position  INTEGER NOT NULL,
    choice    TEXT NOT NULL,
    PRIMARY KEY (tariff_id, rule, position),
    FOREIGN KEY (tariff_id, rule) REFERENCES options ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE exclusions (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    work      TEXT NOT NULL,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE sheet_references (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    title     TEXT NOT NULL,
    is_annex  INTEGER NOT NULL,
    for_kind  TEXT,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE facts (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    kind      TEXT NOT NULL,
    value     TEXT,
    unit      TEXT,
    other     TEXT,
    detail    TEXT,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE amounts (
    tariff_id INTEGER NOT NULL,
    rule      INTEGER NOT NULL,
    net       TEXT,
    gross     TEXT,
    use       TEXT NOT NULL,
    reason    TEXT,
    PRIMARY KEY (tariff_id, rule),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE conditions (
    tariff_id  INTEGER NOT NULL,
    rule       INTEGER NOT NULL,
    position   INTEGER NOT NULL,
    name       TEXT NOT NULL,
    comparison TEXT NOT NULL,
    value      TEXT NOT NULL,
    PRIMARY KEY (tariff_id, rule, position),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE evidence (
    tariff_id  INTEGER NOT NULL,
    rule       INTEGER NOT NULL,
    position   INTEGER NOT NULL,
    page       INTEGER,
    line       INTEGER,
    clause     TEXT,
    start_byte INTEGER NOT NULL, -- into texts.source
    end_byte   INTEGER NOT NULL,
    box        TEXT, -- left, top, right and bottom, in fractions of the page
    text       TEXT,
    PRIMARY KEY (tariff_id, rule, position),
    FOREIGN KEY (tariff_id, rule) REFERENCES rules ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- What a server last said about a URL, for conditional requests.
CREATE TABLE fetches (
    url           TEXT PRIMARY KEY,
    etag          TEXT,
    last_modified TEXT,
    sha256        TEXT NOT NULL,
    operator      TEXT,
    follow        INTEGER NOT NULL DEFAULT 0 -- a refresh follows the page's links
) STRICT, WITHOUT ROWID;

-- Views for researchers. They show the active tariffs of all dates.

CREATE VIEW v_documents AS
SELECT o.name AS operator, o.mastr_number, r.bundesland, d.valid_from, d.name AS document, t.title, d.url, d.sha256,
       x.format, t.origin, t.is_conditions, t.is_price_sheet, t.is_ocr, t.is_fictitious, t.vat_percent, x.skipped,
       d.id AS document_id, t.id AS tariff_id
FROM documents d
LEFT JOIN tariffs t ON t.document_id = d.id AND t.active
LEFT JOIN texts x ON x.document_id = d.id
LEFT JOIN operators o ON o.key = d.operator_key
LEFT JOIN register r ON r.mastr_number = o.mastr_number;

CREATE VIEW v_rules AS
SELECT d.operator, d.valid_from, d.document, d.origin, d.is_fictitious, r.type,
       (SELECT group_concat(name || ' ' || comparison || ' ' || value, ' and ')
        FROM conditions c WHERE c.tariff_id = r.tariff_id AND c.rule = r.rule) AS applies_when,
       e.clause, e.page, e.line, e.text AS source_text, r.tariff_id, r.rule
FROM v_documents d
JOIN rules r ON r.tariff_id = d.tariff_id
LEFT JOIN evidence e ON e.tariff_id = r.tariff_id AND e.rule = r.rule AND e.position = 0;

CREATE VIEW v_charges AS
SELECT operator, valid_from, kind, role, item, applies_when, quantity, unit, rate, status, fallback, vat_free,
       document, clause, page, line, source_text, origin, is_fictitious
FROM v_rules JOIN charges USING (tariff_id, rule);

CREATE VIEW v_definitions AS
SELECT operator, valid_from, name, applies_when, value, document, clause, page, line, source_text, origin, is_fictitious
FROM v_rules JOIN definitions USING (tariff_id, rule);

CREATE VIEW v_facts AS
SELECT operator, valid_from, kind, value, unit, other, detail, document, clause, page, line, source_text, origin, is_fictitious
FROM v_rules JOIN facts USING (tariff_id, rule);

CREATE VIEW v_amounts AS
SELECT operator, valid_from, net, gross, use, reason, document, clause, page, line, source_text, is_fictitious
FROM v_rules JOIN amounts USING (tariff_id, rule);
