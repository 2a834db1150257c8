package dev.roime.rest.server;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.rest.internal.Problem;
import dev.roime.rest.internal.ProblemType;
import dev.roime.rest.internal.route.Refusal;
import dev.roime.rest.internal.route.RequestBody;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.http.NotFoundResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.ee10.servlet.ServletContextResponse;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure, the libraries' own too, into problem details. */
final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String RETRY_AFTER_SECONDS = "1";

    private Problems() {}

    static void answer(Exception failure, Context ctx) {
        Problem problem = describe(failure, ctx);
        if (ctx.res().isCommitted()) {
            LOG.warn("An answer of {} was broken off: {}", ctx.path(), problem.detail());
            abort(ctx.res(), failure);
            return;
        }
        // The body of a 401 or 403 is left unread, and a caller that expects 100 Continue sends none without it.
        boolean hangUp = problem.type() == ProblemType.UNAUTHORIZED
                || problem.type() == ProblemType.FORBIDDEN
                || ctx.header(Header.EXPECT) != null
                || RequestBody.isAbandoned(ctx);
        Map<String, String> headers = headers(problem);
        if (hangUp) {
            headers.put(Header.CONNECTION, "close");
        }
        if (failure instanceof MethodNotAllowedResponse refused) {
            headers.put(Header.ALLOW, String.join(", ", refused.getDetails().values()));
        }
        try {
            send(ctx.res(), problem, headers);
            if (!hangUp) {
                RequestBody.discard(ctx);
            }
        } catch (IOException e) {
            abort(ctx.res(), e);
        }
    }

    /** For what Javalin does not treat as an exception, such as running out of memory. */
    static void answerError(HttpServletResponse response, Error error) {
        Problem problem = unexpected(error);
        if (response.isCommitted()) {
            abort(response, error);
            return;
        }
        try {
            send(response, problem, headers(problem));
        } catch (IOException e) {
            abort(response, e);
        }
    }

    /** For what Jetty refuses before Javalin sees it. */
    static boolean answerForJetty(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        Problem problem = status == ProblemType.BUSY.status()
                ? Problem.of(ProblemType.BUSY, "The server is stopping. Try again shortly.")
                : fromLibrary(status, String.valueOf(request.getAttribute(ErrorHandler.ERROR_MESSAGE)));
        headers(problem).forEach(response.getHeaders()::put);
        response.write(true, ByteBuffer.wrap(problem.toJson()), callback);
        return true;
    }

    private static void send(HttpServletResponse response, Problem problem, Map<String, String> headers)
            throws IOException {
        byte[] json = problem.toJson();
        response.reset();
        response.setStatus(problem.status());
        headers.forEach(response::setHeader);
        response.setContentLength(json.length);
        response.getOutputStream().write(json);
    }

    /** Once the status has left, only a broken connection can tell the caller that the body is not whole. */
    private static void abort(HttpServletResponse response, Throwable failure) {
        Request request =
                ServletContextResponse.getServletContextResponse(response).getRequest();
        ServletContextRequest servlet = Request.as(request, ServletContextRequest.class);
        Metrics.brokenOff(servlet.getServletApiRequest(), failure);
        servlet.getServletChannel().abort(failure);
    }

    private static Map<String, String> headers(Problem problem) {
        Map<String, String> headers = new HashMap<>(SafetyHeaders.ALL);
        headers.put(Header.CONTENT_TYPE, Problem.MEDIA_TYPE);
        if (problem.type() == ProblemType.UNAUTHORIZED) {
            headers.put(Header.WWW_AUTHENTICATE, "Bearer realm=\"Roime\"");
        } else if (problem.type() == ProblemType.BUSY) {
            headers.put(Header.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        return headers;
    }

    private static Problem describe(Exception failure, Context ctx) {
        if (failure instanceof Refusal refusal) {
            return refusal.problem();
        } else if (failure instanceof InvalidValueException invalid) {
            return Problem.of(invalid);
        } else if (failure instanceof RoimeException known) {
            return logIfOurs(Problem.of(known));
        } else if (failure instanceof NotFoundResponse) {
            return Problem.of(
                    ProblemType.NO_SUCH_ROUTE, "There is no route " + ctx.path() + ". /openapi.json lists them all.");
        } else if (failure instanceof MethodNotAllowedResponse) {
            return Problem.of(
                    ProblemType.METHOD_NOT_ALLOWED,
                    ctx.path() + " does not take " + ctx.req().getMethod() + ". The Allow header lists what it takes.");
        } else if (failure instanceof HttpResponseException other) {
            return fromLibrary(other.getStatus(), String.valueOf(other.getMessage()));
        }
        return unexpected(failure);
    }

    private static Problem logIfOurs(Problem problem) {
        if (problem.status() >= ProblemType.SERVER_FAILED.status()) {
            LOG.warn("{}", problem.detail());
        }
        return problem;
    }

    private static Problem fromLibrary(int status, String message) {
        return status == ProblemType.SERVER_FAILED.status()
                ? Problem.of(ProblemType.SERVER_FAILED, "The server failed. Its log has the cause.")
                : Problem.of(ProblemType.BAD_HTTP, status, "The request is no valid HTTP: " + message + ".");
    }

    private static Problem unexpected(Throwable failure) {
        LOG.error("A request failed.", failure);
        return Problem.of(
                ProblemType.SERVER_FAILED,
                failure instanceof OutOfMemoryError
                        ? "The server ran out of memory. Give it more with JAVA_OPTS=-Xmx4g, or use fewer items."
                        : "The server failed. Its log has the cause.");
    }
}
