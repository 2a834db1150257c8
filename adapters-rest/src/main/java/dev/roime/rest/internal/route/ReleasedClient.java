package dev.roime.rest.internal.route;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.roime.application.catalog.ItemField;
import dev.roime.domain.fit.FitStatus;
import dev.roime.formats.json.Json;
import dev.roime.formats.stream.SizeLimit;
import dev.roime.rest.internal.Spool;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import java.io.IOException;

/**
 * Keeps the client of release 0.1.0 working. It ignores keys that it does not know, except among an item's fields, and
 * it refuses a {@code fit_status} that it does not know. A field that changes the answer stays in, since it is better
 * refused than planned without.
 */
final class ReleasedClient {
    private ReleasedClient() {}

    /**
     * Whether it sent a request for a scenario or a fit. It names no version, but no other caller is likely to send
     * what it does: the JDK's agent with no Accept, and either a GET with a Content-Type or both options of a fit in this order.
     */
    static boolean sent(Context ctx) {
        boolean typedGet = ctx.method().equals(HandlerType.GET) && ctx.header(Header.CONTENT_TYPE) != null;
        return String.valueOf(ctx.userAgent()).startsWith("Java-http-client/")
                && ctx.header(Header.ACCEPT) == null
                && (typedGet || String.valueOf(ctx.queryString()).matches("control=[^&]*&trend=.*"));
    }

    /** The JSON, without the labels of items, and with a discontinued item as one that has no fit. */
    static Spool.Content adapted(Spool.Content json) {
        return out -> {
            try (Spool whole = Spool.of(json, SizeLimit.SPOOLED_ANSWER);
                    JsonParser from = Json.answerParser(whole.open());
                    JsonGenerator to = Json.generator(out)) {
                while (from.nextToken() != null) {
                    copyToken(from, to);
                }
            }
        };
    }

    private static void copyToken(JsonParser from, JsonGenerator to) throws IOException {
        if (from.hasToken(JsonToken.FIELD_NAME)
                && "item".equals(from.getParsingContext().getParent().getCurrentName())
                && ItemField.withKey(from.currentName())
                        .filter(ReleasedClient::isLabel)
                        .isPresent()) {
            from.nextToken();
        } else if ("fit_status".equals(from.currentName()) && from.getText().equals(FitStatus.DISCONTINUED.key())) {
            to.writeString(FitStatus.NO_FIT.key());
        } else if (from.currentToken().isNumeric()) {
            to.writeNumber(from.getText());
        } else {
            to.copyCurrentEvent(from);
        }
    }

    private static boolean isLabel(ItemField field) {
        return field.isFreeText() && field != ItemField.SKU;
    }
}
