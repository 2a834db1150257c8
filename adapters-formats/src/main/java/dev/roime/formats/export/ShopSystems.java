package dev.roime.formats.export;

import dev.roime.application.export.ShopSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The systems that can be exported to. */
public final class ShopSystems {
    private ShopSystems() {}

    /** Roime's own, then those that the class path offers as services of {@link ShopSystem}. */
    public static List<ShopSystem> all() {
        List<ShopSystem> systems = new ArrayList<>(List.of(
                new Plain(), new Shopify(), new WooCommerce(), new Square(), new Odoo(), new ErpNext(), new Tryton()));
        ServiceLoader.load(ShopSystem.class).forEach(systems::add);
        return List.copyOf(systems);
    }
}
