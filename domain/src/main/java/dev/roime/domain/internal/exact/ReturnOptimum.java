package dev.roime.domain.internal.exact;

import dev.roime.domain.internal.math.Exponentials;

/**
 * MaxROIME in closed form (Pando et al. 2021, section 4). It carries {@code B − 1 = W₀(c/(A·e))}, not {@code B}, because
 * every formula needs that difference and it can be tiny.
 */
public record ReturnOptimum(PaperModel model, double bMinusOne) {
    public static ReturnOptimum of(PaperModel model) {
        return new ReturnOptimum(model, Math.exp(Exponentials.logLambertOfExp(Math.log(model.c()) - model.logA() - 1)));
    }

    public double price() {
        return (2 - model.beta()) * (1 + bMinusOne) / model.alpha();
    }

    /** Also the order level: the shelf runs empty. */
    public double lot() {
        return (2 - model.beta()) / (1 - model.beta()) * (bMinusOne / model.c()) * model.k();
    }

    public double roime() {
        return (2 - model.beta()) * (bMinusOne / model.c()) / model.alpha() - 1;
    }
}
