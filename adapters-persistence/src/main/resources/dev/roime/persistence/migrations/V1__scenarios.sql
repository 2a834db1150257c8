-- Store format 1, for SQLite and PostgreSQL alike; docs/storage.md explains each column.
-- A released migration never changes. Each can run twice, in case a crash kept Flyway from recording it.

-- Outlives a delete, so that a save never gives out a revision number again.
CREATE TABLE IF NOT EXISTS roime_scenario (
    name TEXT COLLATE ${code_point_order} NOT NULL PRIMARY KEY,
    highest_revision INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS roime_revision (
    revision_id INTEGER NOT NULL PRIMARY KEY,
    name TEXT COLLATE ${code_point_order} NOT NULL REFERENCES roime_scenario (name),
    revision INTEGER NOT NULL,
    saved_at ${instant} NOT NULL,
    roime_version TEXT NOT NULL,
    note TEXT NOT NULL,
    objective TEXT,
    hurdle DOUBLE PRECISION,
    budget DOUBLE PRECISION,
    budget_period TEXT,
    items BIGINT NOT NULL,
    period TEXT,
    UNIQUE (name, revision)
);

CREATE TABLE IF NOT EXISTS roime_status_count (
    revision_id INTEGER NOT NULL REFERENCES roime_revision (revision_id),
    status TEXT NOT NULL,
    results BIGINT NOT NULL,
    PRIMARY KEY (revision_id, status)
);

CREATE TABLE IF NOT EXISTS roime_total (
    revision_id INTEGER NOT NULL REFERENCES roime_revision (revision_id),
    total_no INTEGER NOT NULL,
    objective TEXT NOT NULL,
    expense_rate DOUBLE PRECISION NOT NULL,
    profit_rate DOUBLE PRECISION NOT NULL,
    roime DOUBLE PRECISION,
    hurdle DOUBLE PRECISION,
    upper_bound DOUBLE PRECISION,
    PRIMARY KEY (revision_id, total_no)
);

CREATE TABLE IF NOT EXISTS roime_notice (
    revision_id INTEGER NOT NULL REFERENCES roime_revision (revision_id),
    notice_no INTEGER NOT NULL,
    notice TEXT NOT NULL,
    PRIMARY KEY (revision_id, notice_no)
);

-- Keyed by position, because a SKU may be missing or repeated.
CREATE TABLE IF NOT EXISTS roime_item (
    revision_id INTEGER NOT NULL REFERENCES roime_revision (revision_id),
    item_no INTEGER NOT NULL,
    problem TEXT,
    sku TEXT,
    period TEXT,
    unit_cost DOUBLE PRECISION,
    order_cost DOUBLE PRECISION,
    holding_cost DOUBLE PRECISION,
    holding_rate DOUBLE PRECISION,
    demand_scale DOUBLE PRECISION,
    price_sensitivity DOUBLE PRECISION,
    stock_elasticity DOUBLE PRECISION,
    current_price DOUBLE PRECISION,
    current_demand DOUBLE PRECISION,
    current_stock DOUBLE PRECISION,
    price_elasticity DOUBLE PRECISION,
    price DOUBLE PRECISION,
    min_price DOUBLE PRECISION,
    max_price DOUBLE PRECISION,
    price_ending DOUBLE PRECISION,
    price_step DOUBLE PRECISION,
    max_price_change DOUBLE PRECISION,
    min_margin DOUBLE PRECISION,
    max_stock DOUBLE PRECISION,
    min_stock DOUBLE PRECISION,
    min_order DOUBLE PRECISION,
    pack_size DOUBLE PRECISION,
    max_cycle DOUBLE PRECISION,
    max_expense DOUBLE PRECISION,
    lead_time DOUBLE PRECISION,
    service_level DOUBLE PRECISION,
    demand_sd DOUBLE PRECISION,
    current_lot_size DOUBLE PRECISION,
    current_reorder_point DOUBLE PRECISION,
    observed_min_price DOUBLE PRECISION,
    observed_max_price DOUBLE PRECISION,
    demand_curve TEXT,
    holding_exponent DOUBLE PRECISION,
    decay_rate DOUBLE PRECISION,
    discounts TEXT,
    discount_kind TEXT,
    PRIMARY KEY (revision_id, item_no)
) ${clustered};

CREATE TABLE IF NOT EXISTS roime_result (
    revision_id INTEGER NOT NULL,
    item_no INTEGER NOT NULL,
    result_no INTEGER NOT NULL,
    objective TEXT NOT NULL,
    status TEXT NOT NULL,
    price DOUBLE PRECISION,
    order_level DOUBLE PRECISION,
    reorder_point DOUBLE PRECISION,
    lot_size DOUBLE PRECISION,
    cycle_time DOUBLE PRECISION,
    inventory_cost_per_unit DOUBLE PRECISION,
    expense_rate DOUBLE PRECISION,
    profit_rate DOUBLE PRECISION,
    roime DOUBLE PRECISION,
    order_at DOUBLE PRECISION,
    binding TEXT,
    message TEXT,
    current_profit_rate DOUBLE PRECISION,
    current_roime DOUBLE PRECISION,
    PRIMARY KEY (revision_id, item_no, result_no),
    FOREIGN KEY (revision_id, item_no) REFERENCES roime_item (revision_id, item_no)
) ${clustered};

DROP VIEW IF EXISTS roime_plan;
CREATE VIEW roime_plan AS
SELECT v.name, v.revision, v.saved_at,
       CASE WHEN v.revision = (SELECT MAX(revision) FROM roime_revision WHERE name = v.name) THEN 1 ELSE 0 END AS latest,
       i.sku, i.period, r.*, r.profit_rate - r.current_profit_rate AS profit_gain
FROM roime_revision v
JOIN roime_item i ON i.revision_id = v.revision_id
JOIN roime_result r ON r.revision_id = i.revision_id AND r.item_no = i.item_no;
