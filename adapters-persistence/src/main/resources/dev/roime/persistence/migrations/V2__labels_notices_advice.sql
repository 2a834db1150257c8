-- Store format 2. It adds only columns, so that what a user was granted on the tables still suffices, and so that a
-- store of format 1 can be read as it is. In SQLite, Flyway records a migration in the transaction that runs it.

ALTER TABLE roime_item ADD COLUMN ${if_absent} name TEXT;
ALTER TABLE roime_item ADD COLUMN ${if_absent} category TEXT;
ALTER TABLE roime_item ADD COLUMN ${if_absent} supplier TEXT;
ALTER TABLE roime_item ADD COLUMN ${if_absent} tax_rate DOUBLE PRECISION;
ALTER TABLE roime_item ADD COLUMN ${if_absent} diversion DOUBLE PRECISION;
ALTER TABLE roime_item ADD COLUMN ${if_absent} observed_max_stock DOUBLE PRECISION;
ALTER TABLE roime_item ADD COLUMN ${if_absent} must_stock TEXT;
ALTER TABLE roime_item ADD COLUMN ${if_absent} demand_model TEXT;
ALTER TABLE roime_item ADD COLUMN ${if_absent} min_availability DOUBLE PRECISION;
ALTER TABLE roime_item ADD COLUMN ${if_absent} lead_time_sd DOUBLE PRECISION;
ALTER TABLE roime_item ADD COLUMN ${if_absent} demand_error DOUBLE PRECISION;
ALTER TABLE roime_item ADD COLUMN ${if_absent} location TEXT;

ALTER TABLE roime_result ADD COLUMN ${if_absent} notices TEXT;
ALTER TABLE roime_result ADD COLUMN ${if_absent} availability DOUBLE PRECISION;

ALTER TABLE roime_total ADD COLUMN ${if_absent} profit_gain DOUBLE PRECISION;

ALTER TABLE roime_notice ADD COLUMN ${if_absent} code TEXT;
ALTER TABLE roime_notice ADD COLUMN ${if_absent} fields TEXT;
ALTER TABLE roime_notice ADD COLUMN ${if_absent} figures TEXT;
ALTER TABLE roime_notice ADD COLUMN ${if_absent} remedy TEXT;

-- Advice. These are NULL in a plan.
ALTER TABLE roime_revision ADD COLUMN ${if_absent} gain DOUBLE PRECISION;
ALTER TABLE roime_revision ADD COLUMN ${if_absent} gain_low DOUBLE PRECISION;
ALTER TABLE roime_revision ADD COLUMN ${if_absent} gain_high DOUBLE PRECISION;
ALTER TABLE roime_revision ADD COLUMN ${if_absent} gain_chance DOUBLE PRECISION;
ALTER TABLE roime_total ADD COLUMN ${if_absent} part TEXT;
ALTER TABLE roime_notice ADD COLUMN ${if_absent} part TEXT;
ALTER TABLE roime_notice ADD COLUMN ${if_absent} setting TEXT;
ALTER TABLE roime_notice ADD COLUMN ${if_absent} setting_value TEXT;
ALTER TABLE roime_result ADD COLUMN ${if_absent} action TEXT;
ALTER TABLE roime_result ADD COLUMN ${if_absent} reason TEXT;
ALTER TABLE roime_result ADD COLUMN ${if_absent} fit_status TEXT;
ALTER TABLE roime_result ADD COLUMN ${if_absent} fit_details TEXT;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_change DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} expected_demand DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_gain DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_gain_low DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_gain_high DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} chance_of_gain DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} rival_charge DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} order_now DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} stock_on_hand DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_elasticity_low DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_elasticity_high DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} price_elasticity_se DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} shared_elasticity_se DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} stock_elasticity_se DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} diversion_se DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} current_demand_se DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} evidence DOUBLE PRECISION;
ALTER TABLE roime_result ADD COLUMN ${if_absent} observations DOUBLE PRECISION;

-- The columns of format 1 keep their places, which lets PostgreSQL keep the view's grants and the views built on it.
${replace_plan_view} AS
SELECT v.name, v.revision, v.saved_at,
       CASE WHEN v.revision = (SELECT MAX(revision) FROM roime_revision WHERE name = v.name) THEN 1 ELSE 0 END AS latest,
       i.sku, i.period, r.revision_id, r.item_no, r.result_no, r.objective, r.status, r.price, r.order_level,
       r.reorder_point, r.lot_size, r.cycle_time, r.inventory_cost_per_unit, r.expense_rate, r.profit_rate, r.roime,
       r.order_at, r.binding, r.message, r.current_profit_rate, r.current_roime,
       r.profit_rate - r.current_profit_rate AS profit_gain,
       i.name AS item_name, i.category, i.supplier, i.location, r.notices, r.availability,
       r.action, r.reason, i.current_price, r.price_change, r.price_gain, r.price_gain_low, r.price_gain_high,
       r.chance_of_gain
FROM roime_revision v
JOIN roime_item i ON i.revision_id = v.revision_id
JOIN roime_result r ON r.revision_id = i.revision_id AND r.item_no = i.item_no;
