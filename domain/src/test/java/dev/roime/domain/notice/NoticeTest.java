package dev.roime.domain.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;

class NoticeTest {
    private enum Code implements NoticeCode {
        TOO_DEAR,
        TOO_SLOW
    }

    @Test
    void theSentenceIsMadeFromTheFigures() {
        Notice notice = Notice.about(Code.TOO_DEAR, "price")
                .figure("price", 12.34567)
                .figure("change", 0.25)
                .figure("rows", 1200)
                .remedy("max_price_change", "10%")
                .saying("{price} ({price:exact}) is {change:percent} up on {rows:row|rows}.");

        assertThat(notice.message()).isEqualTo("12.35 (12.34567) is 25% up on 1,200 rows.");
        assertThat(notice.code()).isEqualTo("too_dear");
        assertThat(notice.fields()).containsExactly("price");
        assertThat(notice.figures()).containsEntry("change", 0.25);
        assertThat(notice.remedy()).containsExactly(entry("max_price_change", "10%"));
    }

    @Test
    void usersTextIsNoTemplate() {
        Notice notice = Notice.about(Code.TOO_DEAR).text("sku", "{price}").saying("See {sku}.");

        assertThat(notice.message()).isEqualTo("See {price}.");
    }

    @Test
    void aSlotWithoutAFigureIsABrokenContract() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Notice.about(Code.TOO_DEAR).saying("{price}"));
    }

    @Test
    void aTallySaysEachKindOnceWithItsCount() {
        Notice dear = Notice.about(Code.TOO_DEAR).saying("It is dear.");
        NoticeTally first = new NoticeTally();
        first.add("A", List.of(dear, dear));
        NoticeTally later = new NoticeTally();
        later.add("B", List.of(dear, Notice.about(Code.TOO_SLOW).saying("It is slow.")));

        first.addAll(later);

        assertThat(first.summaries())
                .extracting(Notice::message)
                .containsExactly("2 items, such as \"A\": It is dear.", "\"B\": It is slow.");
        assertThat(first.summaries().get(0).figures()).containsEntry("items", 2.0);
    }
}
