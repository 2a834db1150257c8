package dev.roime.cli.internal.item;

import dev.roime.cli.internal.text.Figures;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.analysis.Effect;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.item.Parameter;
import dev.roime.domain.policy.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** For each objective, the parameters ranked by how much they move what it maximises. */
final class SensitivityView {
    private static final List<Figure> SPARE =
            List.of(Figure.EXPENSE_RATE, Figure.CYCLE_TIME, Figure.ORDER_LEVEL, Figure.REORDER_POINT);

    private SensitivityView() {}

    static void addTo(Page page, Sensitivity sensitivity, Figures figures) {
        page.points(sensitivity.findings());
        Map<String, List<Effect>> byObjective = sensitivity.effects().stream()
                .collect(Collectors.groupingBy(Effect::objective, LinkedHashMap::new, Collectors.toList()));
        byObjective.forEach((objective, effects) -> page.table(table(objective, effects, figures)));
        if (!byObjective.isEmpty()) {
            page.paragraph("Each cell is an elasticity: how far a figure moves, as a share of itself, for 1% more of "
                    + "the parameter, with the policy chosen anew. --format csv adds the derivatives.");
        }
    }

    private static TextTable table(String objective, List<Effect> effects, Figures figures) {
        Figure aim = objective.equals("roime") ? Figure.ROIME : Figure.PROFIT_RATE;
        Set<Figure> shown = new LinkedHashSet<>(List.of(aim, Figure.ROIME, Figure.PROFIT_RATE));
        shown.addAll(List.of(Figure.values()));
        shown.removeAll(List.of(Figure.INVENTORY_COST_PER_UNIT, Figure.ORDER_AT));
        TextTable table = new TextTable().text(Figures.objective(objective) + "\n1% more of");
        shown.forEach(figure -> table.number(figures.header(figure)).spare(SPARE.indexOf(figure) + 1));
        List<Parameter> ranked = effects.stream()
                .map(Effect::parameter)
                .distinct()
                .sorted(Comparator.comparingDouble(parameter ->
                        -Math.abs(elasticity(effects, parameter, aim).orElse(0))))
                .toList();
        for (Parameter parameter : ranked) {
            List<String> cells = new ArrayList<>(List.of(parameter.key()));
            for (Figure figure : shown) {
                OptionalDouble elasticity = elasticity(effects, parameter, figure);
                cells.add(
                        elasticity.isPresent()
                                ? Rounded.signed(Rounded.places(elasticity.getAsDouble(), 2)) + "%"
                                : "");
            }
            table.row(cells);
        }
        return table;
    }

    private static OptionalDouble elasticity(List<Effect> effects, Parameter parameter, Figure figure) {
        return effects.stream()
                .filter(effect -> effect.parameter() == parameter && effect.output() == figure)
                .findFirst()
                .map(Effect::elasticity)
                .orElse(OptionalDouble.empty());
    }
}
