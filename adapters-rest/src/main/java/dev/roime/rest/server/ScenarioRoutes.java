package dev.roime.rest.server;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioDiff;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.scenario.DiffReport;
import dev.roime.formats.scenario.ExportFile;
import dev.roime.formats.scenario.ScenarioReports;
import dev.roime.rest.internal.Spool;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Saving, recalling, comparing and moving scenarios. */
final class ScenarioRoutes {
    private static final String SCENARIO = "/v1/scenarios/{name}";
    private static final int PAGE_SIZE = 100;

    private final ManageScenarios scenarios;
    private final HeavyWork heavyWork;

    ScenarioRoutes(ManageScenarios scenarios, HeavyWork heavyWork) {
        this.scenarios = scenarios;
        this.heavyWork = heavyWork;
    }

    List<Route> routes() {
        return List.of(
                Route.get("/v1/scenarios", this::list),
                new Route(HandlerType.PUT, SCENARIO, heavyWork.bound(this::save)),
                Route.get(SCENARIO, heavyWork.bound(ctx -> show(ctx, ScenarioRef.latest(name(ctx))))),
                new Route(HandlerType.DELETE, SCENARIO, this::delete),
                Route.get(SCENARIO + "/revisions", this::history),
                Route.get(SCENARIO + "/revisions/{n}", heavyWork.bound(ctx -> show(ctx, numbered(ctx)))),
                Route.get("/v1/diff", heavyWork.bound(this::diff)),
                Route.get("/v1/export", heavyWork.bound(this::export)),
                Route.post("/v1/import", heavyWork.bound(this::importAll)));
    }

    private void list(Context ctx) {
        Options options = Options.ofQuery(ctx, Set.of("after", "limit"));
        ScenarioPage page = scenarios.list(
                options.text("after").orElse(""), options.whole("limit").orElse(PAGE_SIZE));
        Answers.send(ctx, ScenarioReports.list(page));
    }

    private void save(Context ctx) {
        CatalogBody.read(ctx, Options.names(Options.GOAL, "note"), CatalogBody.Answering.AFTER_THE_LAST_ITEM, body -> {
            SaveRequest request = new SaveRequest(
                    name(ctx),
                    body.options().goal(Goal.ROIME),
                    body.options().text("note").orElse(""),
                    expectedRevision(ctx));
            Saved saved = scenarios.save(request, body.items(), Progress.NONE);
            if (saved.created()) {
                ctx.status(HttpStatus.CREATED).header(Header.LOCATION, ctx.path());
            }
            Answers.send(ctx, ScenarioReports.saved(saved).with("reader_notices", List.copyOf(body.notices())));
        });
    }

    private void show(Context ctx, ScenarioRef ref) {
        OutputFormat format = Answers.format(ctx, Options.ofQuery(ctx, Set.of(Answers.FORMAT)));
        ctx.header(Header.VARY, Header.ACCEPT);
        OptionalInt present = ctx.header(Header.IF_NONE_MATCH) == null ? OptionalInt.empty() : number(ref);
        if (present.isPresent() && Preconditions.isCached(ctx, present.getAsInt())) {
            ctx.header(Header.ETAG, Preconditions.tag(present.getAsInt())).status(HttpStatus.NOT_MODIFIED);
        } else {
            Scenario scenario = scenarios.show(ref);
            ctx.header(Header.ETAG, Preconditions.tag(scenario.revision().number()));
            Answers.stream(ctx, format, "scenario", ScenarioReports.show(scenario));
        }
    }

    private void delete(Context ctx) {
        Options.refuseAny(ctx);
        scenarios.delete(name(ctx), expectedRevision(ctx));
        ctx.status(HttpStatus.NO_CONTENT);
    }

    private void history(Context ctx) {
        Options.refuseAny(ctx);
        Answers.send(ctx, ScenarioReports.history(scenarios.history(name(ctx))));
    }

    private void diff(Context ctx) {
        Options options = Options.ofQuery(ctx, Set.of("before", "after", Answers.FORMAT));
        ScenarioDiff diff = scenarios.diff(ref(options, "before"), ref(options, "after"));
        Answers.stream(ctx, Answers.format(ctx, options), "diff", DiffReport.of(diff));
    }

    private void export(Context ctx) {
        Iterator<Scenario> revisions =
                scenarios.export(Options.ofQuery(ctx, Set.of("name")).text("name"));
        Answers.stream(ctx, OutputFormat.JSON, "export", out -> ExportFile.write(revisions, out));
    }

    /** The store is locked while it pulls the revisions, so it must not wait for the network. */
    private void importAll(Context ctx) {
        Options.refuseAny(ctx);
        try (Spool export = RequestBody.spool(ctx)) {
            Answers.send(ctx, ScenarioReports.imported(scenarios.importAll(ExportFile.read(export.open()))));
        }
    }

    private OptionalInt expectedRevision(Context ctx) {
        return Preconditions.expectedRevision(ctx, () -> number(ScenarioRef.latest(name(ctx))));
    }

    /** The revision's number, found without loading its items; none if there is no such revision. */
    private OptionalInt number(ScenarioRef ref) {
        try {
            return scenarios.history(ref.name()).stream()
                    .mapToInt(Revision::number)
                    .filter(number -> number == ref.revision().orElse(number))
                    .max();
        } catch (RoimeException e) {
            if (e.kind() == RoimeException.Kind.NOT_FOUND) {
                return OptionalInt.empty();
            }
            throw e;
        }
    }

    private static String name(Context ctx) {
        return ctx.pathParam("name");
    }

    private static ScenarioRef numbered(Context ctx) {
        String number = ctx.pathParam("n");
        if (!number.matches("\\d{1,9}")) {
            throw new InvalidValueException(
                    "revision", "is \"" + number + "\", but must be a whole number. Revisions count from 1.");
        }
        return ScenarioRef.of(name(ctx), Integer.parseInt(number));
    }

    private static ScenarioRef ref(Options options, String key) {
        return ScenarioRef.parse(options.text(key)
                .orElseThrow(() -> new InvalidValueException(key, "is missing. Give a scenario as NAME or NAME@REV.")));
    }
}
