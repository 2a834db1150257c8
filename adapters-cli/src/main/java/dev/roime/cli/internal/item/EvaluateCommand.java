package dev.roime.cli.internal.item;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.SolveItem;
import dev.roime.cli.internal.base.Action;
import dev.roime.cli.internal.base.ExitStatus;
import dev.roime.cli.internal.base.ItemOptions;
import dev.roime.cli.internal.base.OutputOptions;
import dev.roime.cli.internal.base.Session;
import dev.roime.cli.internal.text.Figures;
import dev.roime.domain.policy.Policy;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.option.OptionText;
import dev.roime.formats.output.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roime evaluate}. */
@Command(
        name = "evaluate",
        header = "Judge a policy of your own against the best ones.",
        description = "Here --price is the policy's price, and does not fix the price of the best policies.",
        footer = {
            "  roime evaluate " + Example.FIRST_LINE,
            Example.SECOND_LINE + " \\",
            "    --price 35 --order-level 500 --reorder-point 20"
        })
public final class EvaluateCommand implements Action {
    @Option(names = "--price", paramLabel = "P", required = true, description = "The policy's selling price")
    private String price = "";

    @Option(names = "--order-level", paramLabel = "S", required = true, description = "The stock after a delivery")
    private String orderLevel = "";

    @Option(
            names = "--reorder-point",
            paramLabel = "s",
            description = "The stock left when a delivery arrives; 0 by default")
    private String reorderPoint = "0";

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ItemOptions itemOptions = new ItemOptions();

    @Override
    public ExitStatus run(Session session) {
        Policy policy = Policy.of(
                OptionText.number("price", price),
                OptionText.number("order_level", orderLevel),
                OptionText.number("reorder_point", reorderPoint));
        ItemDescription item = itemOptions.item(session);
        Appraisal appraisal = session.port(SolveItem.class).evaluate(item, policy);
        output.write(
                session,
                () -> Reports.evaluate(appraisal),
                page -> AppraisalView.addTo(page.paragraph(item.sku()), appraisal, Figures.of(item)),
                out -> HtmlReport.evaluate(item, appraisal).writeTo(out));
        return ExitStatus.ANSWERED;
    }
}
