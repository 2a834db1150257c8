package dev.roime.bootstrap;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import dev.roime.application.advice.AdviceService;
import dev.roime.application.advice.AdviseShop;
import dev.roime.application.analysis.AnalysisService;
import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.export.ExportDecisions;
import dev.roime.application.export.ExportService;
import dev.roime.application.fit.BacktestDemand;
import dev.roime.application.fit.BacktestService;
import dev.roime.application.fit.FitDemand;
import dev.roime.application.fit.FitService;
import dev.roime.application.plan.PlanCatalog;
import dev.roime.application.plan.PlanService;
import dev.roime.application.sales.CleanSales;
import dev.roime.application.sales.SalesService;
import dev.roime.application.simulate.SimulateRules;
import dev.roime.application.simulate.SimulationService;
import dev.roime.application.solve.SolveItem;
import dev.roime.application.solve.SolveService;
import dev.roime.formats.export.ShopSystems;
import java.time.Clock;
import java.time.ZoneId;

/** The use cases that need nothing but the domain. */
final class PlanningModule extends AbstractModule {
    @Override
    protected void configure() {
        bind(SolveItem.class).to(SolveService.class).in(Scopes.SINGLETON);
        bind(AnalyzeItem.class).to(AnalysisService.class).in(Scopes.SINGLETON);
        bind(BacktestDemand.class).to(BacktestService.class).in(Scopes.SINGLETON);
        bind(CleanSales.class).to(SalesService.class).in(Scopes.SINGLETON);
        bind(FitDemand.class).to(FitService.class).in(Scopes.SINGLETON);
        bind(AdviseShop.class).to(AdviceService.class).in(Scopes.SINGLETON);
        bind(ExportDecisions.class)
                .toProvider(() -> new ExportService(ShopSystems.all(), Clock.system(ZoneId.systemDefault())));
        bind(SimulateRules.class).to(SimulationService.class).in(Scopes.SINGLETON);
        bind(PlanCatalog.class).to(PlanService.class).in(Scopes.SINGLETON);
    }
}
