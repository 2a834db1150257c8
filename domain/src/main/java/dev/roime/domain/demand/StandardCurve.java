package dev.roime.domain.demand;

import java.util.Locale;

enum StandardCurve implements DemandCurve {
    EXPONENTIAL {
        @Override
        public double logResponse(double sensitivity, double price) {
            return -sensitivity * price;
        }

        @Override
        public double elasticity(double sensitivity, double price) {
            return sensitivity * price;
        }

        @Override
        public double priceAt(double sensitivity, double logResponse) {
            return -logResponse / sensitivity;
        }

        @Override
        public double sensitivityFor(double elasticity, double price) {
            return elasticity / price;
        }
    },
    ISOELASTIC {
        @Override
        public double logResponse(double sensitivity, double price) {
            return -sensitivity * Math.log(price);
        }

        @Override
        public double elasticity(double sensitivity, double price) {
            return sensitivity;
        }

        @Override
        public double priceAt(double sensitivity, double logResponse) {
            return Math.exp(-logResponse / sensitivity);
        }

        @Override
        public double sensitivityFor(double elasticity, double price) {
            return elasticity;
        }
    },
    LINEAR {
        @Override
        public double logResponse(double sensitivity, double price) {
            return Math.log(Math.max(0, 1 - sensitivity * price));
        }

        @Override
        public double elasticity(double sensitivity, double price) {
            return sensitivity * price / (1 - sensitivity * price);
        }

        @Override
        public double priceAt(double sensitivity, double logResponse) {
            return -Math.expm1(logResponse) / sensitivity;
        }

        @Override
        public double sensitivityFor(double elasticity, double price) {
            return elasticity / (price * (1 + elasticity));
        }
    };

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
