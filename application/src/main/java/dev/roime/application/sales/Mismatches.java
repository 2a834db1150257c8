package dev.roime.application.sales;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the sales and the product list do not agree on. Those of different products merge. */
record Mismatches(SkuSample unlisted, SkuSample unsold, SkuSample twice) {
    Mismatches plus(Mismatches later) {
        return new Mismatches(unlisted.plus(later.unlisted), unsold.plus(later.unsold), twice.plus(later.twice));
    }

    List<Notice> notices() {
        return Stream.of(
                        unlisted.notice(
                                SalesNotice.NOT_IN_PRODUCT_LIST,
                                "The product list lacks {items:item|items} that sold: {skus}."),
                        unsold.notice(
                                SalesNotice.NEVER_SOLD,
                                "The sales lack {items:item|items} of the product list: {skus}."),
                        twice.notice(
                                SalesNotice.LISTED_TWICE,
                                "The product list has {items:item|items} more than once, and the first row on sale was used: {skus}."))
                .flatMap(Optional::stream)
                .toList();
    }
}
