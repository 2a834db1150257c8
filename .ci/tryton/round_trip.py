"""Tryton's exports go through advise and export, and back in by Tryton's own importer."""
import csv
import os
import subprocess
import sys
import tempfile
import warnings
from decimal import ROUND_FLOOR, Decimal
from pathlib import Path

from shop import Shop
from trytond.exceptions import UserError

ROIME = os.environ.get("ROIME", str(Path(__file__).resolve().parents[2] / "roime"))
SALES = ["sale/sale_date", "product/code", "quantity", "unit_price", "sale/state"]
PRODUCTS = ["code", "name", "template/id", "list_price", "cost_price", "default_uom/name", "order_points/id"]
CENT = Decimal("0.01")


def roime(*arguments):
    run = subprocess.run([ROIME, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if run.returncode != 0:
        sys.exit(f"roime {arguments[0]} ended with {run.returncode}:\n{run.stdout}{run.stderr}")


def expect(what, found, wanted):
    if found != wanted:
        sys.exit(f"{what}: wanted {wanted}, found {found}")


def edit(path, change):
    """Rewrites a file as a buyer would, and returns its rows by their codes."""
    with open(path, newline="", encoding="utf-8") as file:
        rows = {row["sku"].lstrip("'"): row for row in csv.DictReader(file)}
    change(rows)
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows["MUG"]))
        writer.writeheader()
        writer.writerows(rows.values())
    return rows


def review(rows):
    del rows["VASE"]
    rows["SHIRT-S"]["price"] = rows["SHIRT-L"]["price"] = "26.90"


def check_prices(shop, advice, folder):
    before = shop.prices()
    wanted = before | {code: round(Decimal(row["price"]), 2) for code, row in advice.items()}
    expect("Advice for the awkward codes", [wanted[code] != before[code] for code in ("0001", "=TEA")], [True, True])
    for _ in range(2):
        shop.import_file("product.template", folder / "prices.csv")
        expect("Prices", shop.prices(), wanted)
    shop.import_file("product.template", folder / "undo-prices.csv")
    expect("Prices after the undo file", shop.prices(), before)


def check_rules(shop, advice, folder):
    shop.import_file("stock.order_point", folder / "reorder-rules.csv")
    steps = {code: CENT if code == "BEANS" else Decimal(1) for code in advice}

    def rounded(column, **rounding):
        return {code: Decimal(row[column]).quantize(steps[code], **rounding) for code, row in advice.items()}

    levels = rounded("order_at", rounding=ROUND_FLOOR)
    shop.move({code: level + steps[code] for code, level in levels.items()}, "lost_found", "storage")
    expect("Requests just above order_at", shop.supply(), {})
    shop.move(steps, "storage", "lost_found")
    expect("Requests at order_at", shop.supply(), rounded("lot_size"))

    points = shop.order_points()
    try:
        shop.import_file("stock.order_point", folder / "reorder-rules.csv")
        sys.exit("The instructions say that Tryton refuses a second import of the rules, but it took it.")
    except UserError:
        expect("Order points after a second import", shop.order_points(), points)


def check_update(shop, work):
    edit(work / "advice.csv", lambda rows: rows["MUG"].update(order_at="7.5", lot_size="30"))
    others = [point for point in shop.order_points() if point[0] != "MUG"]
    shop.export("product.product", PRODUCTS, work / "products.csv")
    roime("export", work / "advice.csv", "--to", "tryton", "--products", work / "products.csv", "-o", work / "again")
    for _ in range(2):
        shop.import_file("stock.order_point", work / "again" / "reorder-rules-update.csv")
        expect("Updated order points", shop.order_points(), sorted([*others, ("MUG", 8, 37)]))


# Tryton turns the filters back on, and then lists what SQLite lacks.
warnings.showwarning = lambda *_: None
with tempfile.TemporaryDirectory() as name:
    work = Path(name)
    tryton = Shop()
    tryton.export("sale.line", SALES, work / "sales.csv")
    tryton.export("product.product", PRODUCTS, work / "products.csv")
    roime("advise", work / "sales.csv", "--products", work / "products.csv", "--order-cost", 20, "--lead-time", "5days",
          "-o", work / "advice.csv")
    decided = edit(work / "advice.csv", review)
    expect("Advised codes", sorted(decided), ["0001", "=TEA", "BEANS", "MUG", "SHIRT-L", "SHIRT-S"])
    roime("export", work / "advice.csv", "--to", "tryton", "--products", work / "products.csv", "-o", work / "changes")
    check_prices(tryton, decided, work / "changes")
    check_rules(tryton, decided, work / "changes")
    check_update(tryton, work)
print("The round trip through Tryton holds.")
