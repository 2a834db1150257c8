package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds each decision's one product: by its SKU, else by its name, else by what a spreadsheet makes of its SKU. */
final class Matching {
    private static final Pattern WITH_POINT_ZERO = Pattern.compile("^(\\d+)\\.0$");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    private final Map<String, List<Product>> bySku;
    private final Map<String, List<Product>> byName;
    private final Map<String, List<Product>> byLooseSku;

    Matching(List<Product> products) {
        bySku = index(products, Product::sku);
        byName = index(products, product -> loose(product.name()));
        byLooseSku = index(products, product -> loose(product.sku()));
    }

    /** Gives each change its product, or leaves it out. */
    void match(List<Change> changes) {
        changes.forEach(this::match);
        changes.stream()
                .filter(change -> change.product.isPresent())
                .collect(Collectors.groupingBy(change -> change.product.orElseThrow()))
                .values()
                .stream()
                .filter(rivals -> rivals.size() > 1)
                .forEach(rivals ->
                        rivals.forEach(change -> change.leaveOut(Notice.about(ExportNotice.SEVERAL_KEYS, "sku")
                                .figure("rows", rivals.size())
                                .saying("{rows:row|rows} decide on this product, so it was left out. Keep one."))));
    }

    private void match(Change change) {
        String sku = bySku.containsKey(change.decision.sku()) ? change.decision.sku() : change.decision.productSku();
        List<Product> exact = bySku.getOrDefault(sku, byName.getOrDefault(loose(sku), List.of()));
        List<Product> found = exact.isEmpty() ? byLooseSku.getOrDefault(loose(sku), List.of()) : exact;
        if (found.isEmpty()) {
            change.leaveOut(Notice.about(ExportNotice.NO_KEY, "sku")
                    .saying(
                            sku.isBlank()
                                    ? "The row has no SKU, so it was left out."
                                    : "No product has this SKU, so it was left out."));
        } else if (found.size() > 1) {
            change.leaveOut(Notice.about(ExportNotice.SEVERAL_KEYS, "sku")
                    .figure("products", found.size())
                    .saying("{products:product|products} have this SKU, so it was left out. Give each its own."));
        } else {
            change.product = found.stream().findFirst();
            if (exact.isEmpty()) {
                change.notices.add(Notice.about(ExportNotice.LOOSE_MATCH, "sku")
                        .text("theirs", found.get(0).sku())
                        .saying("It was taken for the product \"{theirs}\"."));
            }
        }
    }

    private static Map<String, List<Product>> index(List<Product> products, Function<Product, String> by) {
        return products.stream().filter(product -> !by.apply(product).isBlank()).collect(Collectors.groupingBy(by));
    }

    private static String loose(String sku) {
        String bare = (sku.startsWith("'") ? sku.substring(1) : sku).strip().toLowerCase(Locale.ROOT);
        return LEADING_ZEROS
                .matcher(WITH_POINT_ZERO.matcher(bare).replaceFirst("$1"))
                .replaceFirst("");
    }
}
