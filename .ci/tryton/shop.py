"""A small made-up shop in a real Tryton, with the things that a user does there."""
import csv
import datetime
import random
from decimal import Decimal

from proteus import Model, Wizard
from trytond.modules.account.tests.tools import create_chart, get_accounts
from trytond.modules.company.tests.tools import create_company, get_company
from trytond.tests.tools import activate_modules

WEEKS = 40

# Name, variants' codes, unit, price, cost, weekly sales, price elasticity.
# Tryton's importer takes "0001" for the id of the first template, which is the mug's.
RANGE = [
    ("Mug", ["MUG"], "Unit", "12.00", "9.00", 60, -2.0),
    ("Spoon", ["0001"], "Unit", "14.00", "11.00", 90, -2.0),
    ('Tea, "grün"', ["=TEA"], "Unit", "19.00", "4.00", 70, -3.5),
    ("Coffee", ["BEANS"], "Kilogram", "20.00", "15.00", 40, -2.0),
    ("Shirt", ["SHIRT-S", "SHIRT-L"], "Unit", "25.00", "18.00", 30, -2.0),
    ("Vase", ["VASE"], "Unit", "30.00", "22.00", 25, -2.0),
]


class Shop:
    def __init__(self):
        self.config = activate_modules(["sale", "stock_supply"])
        create_company()
        self.company = get_company()
        create_chart(self.company)
        self._stock_range()
        self._sell()

    def export(self, model, fields, path):
        """As the client does it, with the fields' labels for headings."""
        rows = self._call(model, "export_data", self._call(model, "search", [], 0, None, None), fields)
        with open(path, "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([[self._label(model, field) for field in fields], *rows])

    def import_file(self, model, path):
        with open(path, newline="", encoding="utf-8") as file:
            header, *rows = csv.reader(file)
        return self._call(model, "import_data", header, rows)

    def prices(self):
        return {product.code: product.template.list_price for product in Model.get("product.product").find([])}

    def order_points(self):
        points = Model.get("stock.order_point").find([])
        return sorted((point.product.code, point.min_quantity, point.target_quantity) for point in points)

    def move(self, quantities, source, target):
        """Moves goods, given by their codes, between two types of location, as a stock count does."""
        moves = []
        for code, quantity in quantities.items():
            (product,) = Model.get("product.product").find([("code", "=", code)])
            moves.append({
                "product": product.id, "uom": product.default_uom.id, "quantity": float(quantity),
                "from_location": self._location(source), "to_location": self._location(target),
            })
        self._call("stock.move", "do", self._call("stock.move", "create", moves))

    def supply(self):
        """What the supply run asks to buy, by code."""
        Wizard("stock.supply").execute("create_")
        requests = Model.get("purchase.request").find([])
        return {request.product.code: Decimal(str(request.quantity)) for request in requests}

    def _stock_range(self):
        accounts = get_accounts(self.company)
        category = Model.get("product.category")(
            name="Goods", accounting=True, account_expense=accounts["expense"], account_revenue=accounts["revenue"])
        category.save()
        for name, codes, unit, price, cost, _, _ in RANGE:
            (uom,) = Model.get("product.uom").find([("name", "=", unit)])
            self._call("product.template", "create", [{
                "name": name, "type": "goods", "list_price": Decimal(price), "account_category": category.id,
                "default_uom": uom.id, "salable": True, "sale_uom": uom.id, "purchasable": True, "purchase_uom": uom.id,
                "products": [("create", [{"suffix_code": code, "cost_price": Decimal(cost)} for code in codes])],
            }])

    def _sell(self):
        """One sale a week at prices that change every eight weeks and end at today's, and a quotation that is no sale."""
        chance = random.Random(1)
        customer = Model.get("party.party")(name="Customer")
        customer.save()
        products = {product.code: product for product in Model.get("product.product").find([])}

        def sale(weeks_ago, scale=1):
            lines = []
            for position, (_, codes, _, price, _, weekly, elasticity) in enumerate(RANGE):
                level = 1 if weeks_ago < 8 else [0.88, 1.12, 0.94, 1.06][(weeks_ago // 8 + position) % 4]
                for code in codes:
                    lines.append({
                        "product": products[code].id, "unit": products[code].default_uom.id,
                        "quantity": round(scale * weekly * level**elasticity * chance.gauss(1, 0.05))
                        + (0.25 if code == "BEANS" else 0),
                        "unit_price": round(Decimal(price) * Decimal(level), 2),
                    })
            return {
                "party": customer.id, "invoice_address": customer.addresses[0].id,
                "shipment_address": customer.addresses[0].id, "invoice_method": "manual", "shipment_method": "manual",
                "sale_date": datetime.date.today() - datetime.timedelta(weeks=weeks_ago), "lines": [("create", lines)],
            }

        quotation, *sales = self._call("sale.sale", "create", [sale(3, scale=3), *map(sale, range(WEEKS))])
        self._call("sale.sale", "quote", [quotation, *sales])
        self._call("sale.sale", "confirm", sales)

    def _call(self, model, method, *arguments):
        return getattr(self.config.get_proxy(model), method)(*arguments, self.config.context)

    def _label(self, model, path):
        name, _, rest = path.partition("/")
        field = self._call(model, "fields_get", [name])[name]
        return field["string"] + ("/" + self._label(field["relation"], rest) if rest else "")

    @staticmethod
    def _location(kind):
        only = [("code", "=", "STO")] if kind == "storage" else []
        (location,) = Model.get("stock.location").find([("type", "=", kind), *only])
        return location.id
