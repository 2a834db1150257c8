package dev.roime.rest.internal.resource;

import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.result.Goal;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioDiff;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.DiffReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.ScenarioReports;
import dev.roime.formats.scenario.ExportFile;
import dev.roime.rest.internal.Remedies;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.resource.ScenarioResource.DiffOptions;
import dev.roime.rest.internal.resource.ScenarioResource.ExportOptions;
import dev.roime.rest.internal.resource.ScenarioResource.ListOptions;
import dev.roime.rest.internal.resource.ScenarioResource.NoOptions;
import dev.roime.rest.internal.resource.ScenarioResource.SaveOptions;
import dev.roime.rest.internal.route.Answers;
import dev.roime.rest.internal.route.Exchange;
import dev.roime.rest.internal.route.Preconditions;
import dev.roime.rest.internal.route.RequestBody;
import dev.roime.rest.internal.route.Route;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The server's side of {@link ScenarioResource}. */
final class ScenarioRoutes {
    private static final String SCENARIO = "/v1/scenarios/{name}";
    private static final String ADVICE = "advice";
    private static final int PAGE_SIZE = 100;

    /** A row of advice takes about as much heap as this many items of a plan. */
    private static final int ADVICE_WEIGHT = 3;

    /** The least that an item takes in an export. */
    private static final int EXPORTED_ITEM_BYTES = 500;

    private final ManageScenarios scenarios;

    ScenarioRoutes(ManageScenarios scenarios) {
        this.scenarios = scenarios;
    }

    List<Route> routes() {
        return List.of(
                Route.get("/v1/scenarios", this::list),
                Route.of(HandlerType.PUT, SCENARIO, this::save),
                Route.of(HandlerType.PUT, SCENARIO + "/advice", this::saveAdvice),
                Route.get(SCENARIO, exchange -> show(exchange, ScenarioRef.latest(name(exchange.http())))),
                Route.of(HandlerType.DELETE, SCENARIO, this::delete),
                Route.get(SCENARIO + "/revisions", this::history),
                Route.get(SCENARIO + "/revisions/{n}", exchange -> show(exchange, numbered(exchange.http()))),
                Route.get("/v1/diff", this::diff),
                Route.get("/v1/export", this::export),
                Route.of(HandlerType.POST, "/v1/import", this::importAll));
    }

    private void list(Exchange exchange) {
        ListOptions options = exchange.receiveQuery(ListOptions.class);
        ScenarioPage page =
                scenarios.list(options.after().orElse(""), options.limit().orElse(PAGE_SIZE));
        Answers.send(exchange.http(), ScenarioReports.list().report(page));
    }

    private void save(Exchange exchange) {
        Context ctx = exchange.http();
        SaveOptions options = exchange.receiveCatalog(SaveOptions.class);
        SaveRequest request = new SaveRequest(
                name(ctx), options.goal().toGoal(Goal.ROIME), options.note().orElse(""), expectedRevision(ctx));
        exchange.reserveCatalog(Scenario.MAX_ITEMS);
        answerSaved(exchange, scenarios.save(request, exchange.items(), Progress.NONE), ctx.path());
    }

    private void saveAdvice(Exchange exchange) {
        Context ctx = exchange.http();
        SaveOptions options = exchange.receiveFile(SaveOptions.class, ADVICE);
        Advice advice = AdviceReport.read(exchange.file(ADVICE), AdviceReport.codec());
        SaveRequest request = new SaveRequest(
                name(ctx),
                options.goal().toGoal(AdviceReport.goal(advice)),
                options.note().orElse(""),
                expectedRevision(ctx));
        answerSaved(exchange, scenarios.save(request, advice), ctx.path().replaceFirst("/advice/?$", ""));
    }

    private static void answerSaved(Exchange exchange, Saved saved, String location) {
        Context ctx = exchange.http();
        if (saved.created()) {
            ctx.status(HttpStatus.CREATED).header(Header.LOCATION, location);
        }
        List<String> readerNotices =
                exchange.notices().stream().map(Remedies::worded).toList();
        Answers.send(ctx, ScenarioReports.saved().report(saved).with("reader_notices", readerNotices));
    }

    private void show(Exchange exchange, ScenarioRef ref) {
        Context ctx = exchange.http();
        exchange.admit();
        exchange.receiveQuery(NoOptions.class, Answers.FORMAT);
        OutputFormat format = exchange.format();
        ctx.header(Header.VARY, Header.ACCEPT);
        OptionalInt present = ctx.header(Header.IF_NONE_MATCH) == null ? OptionalInt.empty() : number(ref);
        if (present.isPresent() && Preconditions.isCached(ctx, Preconditions.tag(present.getAsInt(), format))) {
            ctx.header(Header.ETAG, Preconditions.tag(present.getAsInt(), format))
                    .status(HttpStatus.NOT_MODIFIED);
        } else {
            StoredPlan scenario = scenarios.open(ref);
            if (scenario.revision().advice().isPresent()) {
                exchange.reserveItems(weight(scenario.revision()));
            }
            ctx.header(Header.ETAG, Preconditions.tag(scenario.revision().number(), format));
            Answers.stream(ctx, format, "scenario", out -> ScenarioReports.show(scenario, format, out));
        }
    }

    private void delete(Exchange exchange) {
        Context ctx = exchange.http();
        exchange.receiveQuery(NoOptions.class);
        scenarios.delete(name(ctx), expectedRevision(ctx));
        ctx.status(HttpStatus.NO_CONTENT);
    }

    private void history(Exchange exchange) {
        exchange.receiveQuery(NoOptions.class);
        Answers.send(exchange.http(), ScenarioReports.history().report(scenarios.history(name(exchange.http()))));
    }

    private void diff(Exchange exchange) {
        exchange.admit();
        DiffOptions options = exchange.receiveQuery(DiffOptions.class, Answers.FORMAT);
        ScenarioRef before = ScenarioRef.parse(options.before());
        ScenarioRef after = ScenarioRef.parse(options.after());
        exchange.reserveItems(Stream.of(before, after)
                .flatMap(ref -> find(ref).stream())
                .mapToLong(ScenarioRoutes::weight)
                .sum());
        ScenarioDiff diff = scenarios.diff(before, after);
        Answers.stream(exchange.http(), exchange.format(), "diff", DiffReport.of(diff));
    }

    private void export(Exchange exchange) {
        exchange.admit();
        Iterator<StoredPlan> revisions =
                scenarios.openAll(exchange.receiveQuery(ExportOptions.class).name());
        Answers.stream(exchange.http(), OutputFormat.JSON, "export", out -> ExportFile.writeOpened(revisions, out));
    }

    /** The store is locked while it pulls the revisions, so it must not wait for the network. */
    private void importAll(Exchange exchange) {
        exchange.admit();
        exchange.receiveQuery(NoOptions.class);
        try (Spool export = RequestBody.spool(exchange.http())) {
            exchange.reserveItems(Math.min(Scenario.MAX_ITEMS, export.size() / EXPORTED_ITEM_BYTES));
            Answers.send(
                    exchange.http(),
                    ScenarioReports.imported().report(scenarios.importAll(ExportFile.read(export.open()))));
        }
    }

    private OptionalInt expectedRevision(Context ctx) {
        return Preconditions.expectedRevision(ctx, () -> number(ScenarioRef.latest(name(ctx))));
    }

    private OptionalInt number(ScenarioRef ref) {
        return find(ref).stream().mapToInt(Revision::number).findFirst();
    }

    /** The revision without its items, if there is one. */
    private Optional<Revision> find(ScenarioRef ref) {
        try {
            return scenarios.history(ref.name()).stream()
                    .filter(revision -> revision.number() == ref.revision().orElse(revision.number()))
                    .max(Comparator.comparingInt(Revision::number));
        } catch (RoimeException e) {
            if (e.kind() == RoimeException.Kind.NOT_FOUND) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static long weight(Revision revision) {
        return revision.summary().items() * (revision.advice().isPresent() ? ADVICE_WEIGHT : 1);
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
}
