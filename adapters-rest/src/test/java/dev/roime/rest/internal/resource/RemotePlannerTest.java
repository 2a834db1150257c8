package dev.roime.rest.internal.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.result.Goal;
import dev.roime.domain.notice.Notice;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.batch.CatalogFrames;
import dev.roime.rest.internal.batch.Frames;
import dev.roime.rest.internal.call.Call;
import dev.roime.rest.internal.call.ServerUrl;
import dev.roime.rest.internal.call.Timeouts;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.server.TestServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RemotePlannerTest {
    private static final ItemDescription PLAIN = ItemDescription.builder()
            .set(ItemField.UNIT_COST, 20)
            .set(ItemField.ORDER_COST, 1000)
            .set(ItemField.HOLDING_COST, 15)
            .set(ItemField.DEMAND_SCALE, 6000)
            .set(ItemField.PRICE_SENSITIVITY, 0.1)
            .set(ItemField.STOCK_ELASTICITY, 0.3)
            .build();

    private final TestServer server = TestServer.of(PlanCatalog.class, new PlanService());
    private final Transport transport =
            new Transport(ServerUrl.parse(server.address().toString()), Optional.empty(), Timeouts.STANDARD);

    @AfterEach
    void stop() {
        transport.close();
        server.close();
    }

    @Test
    void framesAndJsonBothGiveTheLocalPlan() {
        Notice remark = Notice.about("short_history", List.of("sku"))
                .figure("periods", 0.1 + 0.2)
                .remedy("period", "day")
                .verbatim("Few periods.");
        ItemDescription labelled = PLAIN.toBuilder()
                .set(ItemField.SKU, "é🍊")
                .set(ItemField.NAME, "long".repeat(200_000))
                .build();
        ItemDescription random = PLAIN.toBuilder()
                .set(ItemField.DEMAND_MODEL, "random")
                .set(ItemField.LEAD_TIME, 0.1)
                .set(ItemField.PRICE, 45)
                .set(ItemField.CURRENT_PRICE, 40)
                .set(ItemField.CURRENT_LOT_SIZE, 100)
                .build();
        List<CatalogEntry> entries = List.of(
                CatalogEntry.of(labelled),
                CatalogEntry.of(labelled),
                CatalogEntry.of(random),
                new CatalogEntry.Valid(PLAIN, PLAIN.toItem(), List.of(remark)),
                new CatalogEntry.Invalid(PLAIN, "Line 9 is unreadable.", List.of(remark)));
        RemotePlanner remote = new RemotePlanner(transport);

        List<Object> local = planned(new PlanService(), entries);

        assertThat(planned(remote, entries)).isEqualTo(local);
        assertThat(planned(remote::planInJson, entries)).isEqualTo(local);
    }

    @Test
    void framesThatAreForeignCutOrSpoiltAreBadInput() throws IOException {
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        CatalogFrames.write(ItemSource.of(List.of(CatalogEntry.of(PLAIN))), frames);
        byte[] whole = frames.toByteArray();
        byte[] foreign = whole.clone();
        foreign[0]++;
        byte[] spoilt = whole.clone();
        Arrays.fill(spoilt, whole.length - 12, whole.length - 4, Byte.MAX_VALUE);

        for (byte[] body : List.of(foreign, Arrays.copyOf(whole, whole.length - 9), spoilt)) {
            try (Spool sent = transport.spool(out -> out.write(body))) {
                assertThatThrownBy(() -> transport.stream(
                                Call.ask(PlanResource.PATH, Call.Body.of(Frames.MEDIA_TYPE, sent)),
                                InputStream::readAllBytes))
                        .isInstanceOfSatisfying(
                                RoimeException.class,
                                e -> assertThat(e.kind()).isEqualTo(RoimeException.Kind.INVALID_INPUT));
            }
        }
    }

    private static List<Object> planned(PlanCatalog planner, List<CatalogEntry> entries) {
        List<Object> seen = new ArrayList<>();
        seen.add(planner.plan(
                ItemSource.of(entries),
                Goal.BOTH,
                batch -> batch.forEach(item -> seen.add(List.of(item.entry().description(), item.results()))),
                Progress.NONE));
        return seen;
    }
}
