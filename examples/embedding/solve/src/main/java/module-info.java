/** Shows the domain's module name. Roime works on the class path just as well. */
module com.example.solve {
    requires dev.roime.domain;

    provides dev.roime.domain.objective.Objective with
            com.example.solve.Gmroi;
}
