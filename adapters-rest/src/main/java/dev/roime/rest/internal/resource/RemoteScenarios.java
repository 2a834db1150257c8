package dev.roime.rest.internal.resource;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roime.application.Progress;
import dev.roime.application.RoimeException;
import dev.roime.application.advice.Advice;
import dev.roime.application.catalog.ItemSource;
import dev.roime.application.scenario.Imported;
import dev.roime.application.scenario.ManageScenarios;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.SaveRequest;
import dev.roime.application.scenario.Saved;
import dev.roime.application.scenario.Scenario;
import dev.roime.application.scenario.ScenarioPage;
import dev.roime.application.scenario.ScenarioRef;
import dev.roime.formats.json.Json;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.OutputFormat;
import dev.roime.formats.output.ScenarioReports;
import dev.roime.formats.scenario.ExportFile;
import dev.roime.rest.internal.GoalOptions;
import dev.roime.rest.internal.ItemLines;
import dev.roime.rest.internal.Spool;
import dev.roime.rest.internal.call.Call;
import dev.roime.rest.internal.call.FileUpload;
import dev.roime.rest.internal.call.Requests;
import dev.roime.rest.internal.call.Transport;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

final class RemoteScenarios implements ManageScenarios {
    private static final String SCENARIOS = "/v1/scenarios";

    private final Transport transport;

    RemoteScenarios(Transport transport) {
        this.transport = transport;
    }

    @Override
    public Saved save(SaveRequest request, ItemSource items, Progress progress) {
        ObjectNode options = Requests.options(options(request));
        try (Spool sent = transport.upload(out -> ItemLines.write(options, items, out))) {
            Call put = Call.change("PUT", path(request.name()), Optional.of(Call.Body.of(ItemLines.MEDIA_TYPE, sent)));
            Saved saved = transport.fetch(expecting(request.expectedRevision(), put), ScenarioReports.saved());
            progress.finished(saved.revision().summary().items());
            return saved;
        }
    }

    /** A form, because a long note would not fit in a query. */
    @Override
    public Saved save(SaveRequest request, Advice advice) {
        FileUpload form = FileUpload.form(
                Requests.options(options(request)),
                Map.of(
                        "advice",
                        out -> OutputFormat.JSON.write(AdviceReport.codec().report(advice), out)));
        try (Spool sent = transport.upload(form)) {
            Call put = Call.change(
                    "PUT", path(request.name()) + "/advice", Optional.of(Call.Body.of(form.mediaType(), sent)));
            return transport.fetch(expecting(request.expectedRevision(), put), ScenarioReports.saved());
        }
    }

    @Override
    public Scenario show(ScenarioRef ref) {
        String revision =
                ref.revision().isPresent() ? "/revisions/" + ref.revision().getAsInt() : "";
        return transport.stream(
                Call.get(path(ref.name()) + revision),
                body -> transport.understand(() -> ExportFile.readRevision(body)));
    }

    @Override
    public ScenarioPage list(String after, int limit) {
        return transport.fetch(
                Call.get(SCENARIOS).withQuery("after", after).withQuery("limit", String.valueOf(limit)),
                ScenarioReports.list());
    }

    @Override
    public List<Revision> history(String name) {
        return transport.fetch(Call.get(path(name) + "/revisions"), ScenarioReports.history());
    }

    @Override
    public void delete(String name, OptionalInt expectedRevision) {
        transport.stream(
                expecting(expectedRevision, Call.change("DELETE", path(name), Optional.empty())),
                InputStream::readAllBytes);
    }

    @Override
    public List<Imported> importAll(Iterator<Scenario> revisions) {

        try (Spool sent = transport.upload(out -> ExportFile.write(revisions, out))) {
            return transport.fetch(
                    Call.change("POST", "/v1/import", Optional.of(Call.Body.of(Json.MEDIA_TYPE, sent))),
                    ScenarioReports.imported());
        }
    }

    private static ScenarioResource.SaveOptions options(SaveRequest request) {
        return new ScenarioResource.SaveOptions(GoalOptions.of(request.goal()), Optional.of(request.note()));
    }

    private static Call expecting(OptionalInt revision, Call change) {
        if (revision.isEmpty()) {
            return change;
        }
        return revision.getAsInt() == 0
                ? change.withHeader("If-None-Match", "*")
                : change.withHeader("If-Match", "\"" + revision.getAsInt() + "\"");
    }

    /** A name that no path can hold would lead to another route, and no scenario has one. */
    private static String path(String name) {
        if (List.of("", ".", "..").contains(name) || name.indexOf('\0') >= 0) {
            throw new RoimeException(
                    RoimeException.Kind.NOT_FOUND,
                    "There is no scenario named \"" + name + "\". List the scenarios to see their names.");
        }
        return SCENARIOS + "/" + Call.encode(name);
    }
}
