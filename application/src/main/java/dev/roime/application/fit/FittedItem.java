package dev.roime.application.fit;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.domain.fit.FitStatus;
import java.util.OptionalDouble;

/**
 * A row of the catalogue that a fit gives.
 *
 * @param item the fields that sales can tell: all that a plan needs but the costs of ordering and holding
 * @param observations the number of rows used
 * @param priceSensitivityError the standard error of the estimate, if there is one
 * @param stockElasticityError likewise
 * @param message what was left out, assumed or doubted
 */
public record FittedItem(
        ItemDescription item,
        FitStatus status,
        int observations,
        OptionalDouble priceSensitivityError,
        OptionalDouble stockElasticityError,
        String message) {}
