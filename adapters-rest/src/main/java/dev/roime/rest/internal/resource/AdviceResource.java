package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.Progress;
import dev.roime.application.advice.Advice;
import dev.roime.application.advice.AdviceOptions;
import dev.roime.application.advice.AdviseShop;
import dev.roime.application.advice.AdvisedItem;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.fit.FitRequest;
import dev.roime.application.result.Goal;
import dev.roime.application.sales.ShopSales;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.advice.PricePoint;
import dev.roime.formats.option.ItemText;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.Report;
import dev.roime.rest.internal.Amount;
import dev.roime.rest.internal.Endpoint;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.call.Transport;
import dev.roime.rest.internal.route.Exchange;
import dev.roime.rest.internal.route.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Advises on uploaded sales, and again on advice that a buyer has edited. */
final class AdviceResource implements Resource<AdviseShop> {
    private static final String ADVICE = "advice";

    private static final Endpoint<AdviseRequest, Advice> ADVISE = Endpoint.ofFiles(
                    "advise",
                    "Which prices to change and what to order, from a shop's sales",
                    AdviseRequest.class,
                    AdviceReport.codec(),
                    SalesOptions.SALES,
                    SalesOptions.PRODUCTS)
            .withDefaults();

    private static final Endpoint<ReviseRequest, Advice> REVISE = Endpoint.ofFiles(
            "revise",
            "Advice planned again without a new fit, from its JSON with some rows' item edited",
            ReviseRequest.class,
            AdviceReport.codec(),
            ADVICE);

    private static final Endpoint<CurveRequest, List<PricePoint>> PRICE_CURVE = Endpoint.ofFiles(
            "price-curve",
            "An item's profit against its price, from advice in JSON that has this one row",
            CurveRequest.class,
            AdviceReport.priceCurve(),
            ADVICE);

    private record AdviseRequest(
            @JsonUnwrapped SalesOptions sales,
            @JsonUnwrapped FitQuery fit,
            @JsonUnwrapped ReviseRequest plan,

            @JsonPropertyDescription("For items without a cost, the share of the price that is margin")
            Optional<Amount> margin,

            @JsonPropertyDescription("Adds each item's last periods beside its fit")
            boolean histories) {
        static AdviseRequest of(AdviceOptions options) {
            return new AdviseRequest(
                    SalesOptions.NONE,
                    FitQuery.of(options.fit()),
                    ReviseRequest.of(options),
                    Amount.of(options.margin()),
                    options.wantsHistories());
        }

        AdviceOptions options(Map<ItemField, String> defaults) {
            AdviceOptions.Builder options = plan.options()
                    .defaults(ItemText.defaults(defaults))
                    .fit(fit.applyTo(FitRequest.POOLED))
                    .histories(histories);
            Amount.read(margin, text -> OptionText.share("margin", text)).ifPresent(options::margin);
            return options.build();
        }
    }

    private record ReviseRequest(
            @JsonUnwrapped GoalOptions goal,

            @JsonPropertyDescription("A price stays unless a new one is this likely to gain")
            Optional<Amount> minChance,

            @JsonPropertyDescription("What it costs to change one price")
            Optional<Amount> labelCost) {
        static ReviseRequest of(AdviceOptions options) {
            return new ReviseRequest(
                    GoalOptions.of(options.goal()), Amount.of(options.minChance()), Amount.of(options.labelCost()));
        }

        AdviceOptions.Builder options() {
            AdviceOptions.Builder options = AdviceOptions.builder().goal(goal.toGoal(Goal.PROFIT));
            Amount.read(minChance, text -> OptionText.share("min_chance", text)).ifPresent(options::minChance);
            Amount.read(labelCost, text -> OptionText.number("label_cost", text))
                    .ifPresent(options::labelCost);
            return options;
        }
    }

    private record CurveRequest() {}

    @Override
    public Class<AdviseShop> port() {
        return AdviseShop.class;
    }

    @Override
    public List<Route> routes(AdviseShop advisor) {
        return List.of(
                Route.answeringItself(ADVISE, (request, exchange) -> {
                    AdviceOptions options =
                            request.options(exchange.reading().build().defaults());
                    ShopSales sales = request.sales()
                            .read(
                                    exchange,
                                    request.sales()
                                            .reader()
                                            .refusingUnclearTax()
                                            .build());
                    exchange.answer(ADVICE, ADVISE.answer().report(advisor.advise(sales, options, Progress.NONE)));
                }),
                Route.answeringItself(REVISE, (request, exchange) -> {
                    Advice edited = AdviceReport.read(exchange.file(ADVICE), REVISE.answer());
                    exchange.answer(
                            ADVICE,
                            REVISE.answer()
                                    .report(advisor.revise(
                                            edited, request.options().build())));
                }),
                Route.of(PRICE_CURVE, (request, exchange) -> advisor.priceCurve(onlyRow(exchange))));
    }

    @Override
    public AdviseShop remote(Transport transport) {
        return new AdviseShop() {
            @Override
            public Advice advise(ShopSales sales, AdviceOptions options, Progress progress) {
                return transport.ask(
                        ADVISE,
                        AdviseRequest.of(options),
                        SalesOptions.upload(sales),
                        ItemText.texts(options.defaults()));
            }

            @Override
            public Advice revise(Advice edited, AdviceOptions options) {
                return transport.ask(
                        REVISE,
                        ReviseRequest.of(options),
                        upload(REVISE.answer().report(edited)));
            }

            @Override
            public List<PricePoint> priceCurve(AdvisedItem item) {
                return transport.ask(
                        PRICE_CURVE,
                        new CurveRequest(),
                        upload(AdviceReport.rows().report(List.of(item))));
            }
        };
    }

    private static AdvisedItem onlyRow(Exchange exchange) {
        List<AdvisedItem> rows = AdviceReport.read(exchange.file(ADVICE), AdviceReport.rows());
        if (rows.size() != 1) {
            throw new InvalidValueException("results", "has " + rows.size() + " rows, but must have one.");
        }
        return rows.get(0);
    }

    private static Map<String, Spool.Content> upload(Report advice) {
        return Map.of(ADVICE, out -> OutputFormat.JSON.write(advice, out));
    }
}
