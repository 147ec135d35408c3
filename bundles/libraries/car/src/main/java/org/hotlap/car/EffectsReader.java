package org.hotlap.car;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotlap.api.car.Body;
import org.hotlap.api.car.Differential;
import org.hotlap.api.car.Effects;
import org.hotlap.api.car.SteeringLinkage;
import org.hotlap.api.car.TyreEffects;
import org.hotlap.api.car.TyreEffects.Coefficient;
import org.hotlap.files.Node;

/** Reads the section {@code effects} of a car file, in which every key is optional. */
final class EffectsReader {
    static final double JOULES_PER_MJ = 1e6;
    static final double NEWTONS_PER_KN = 1e3;

    private EffectsReader() {}

    static Effects read(CarReader section, Body body) {
        return new Effects(
                section.optional("front_tyre", EffectsReader::tyre, TyreEffects.NONE),
                section.optional("rear_tyre", EffectsReader::tyre, TyreEffects.NONE),
                differential(section),
                section.optional("steering", EffectsReader::linkage, SteeringLinkage.EXACT),
                section.number("load_transfer_lag_s", 0, 0.5, 0),
                section.find("crests").map(Node::flag).orElse(false),
                section.number("fuel_kg", 0, body.mass() / 2, 0),
                section.number("side_area_m2", 0, 10, 0),
                section.number("front_wake_loss", 0, 1, 0),
                section.number("rear_wake_loss", 0, 1, 0));
    }

    private static Differential differential(CarReader section) {
        var word = section.find("differential").filter(node -> !node.isMapping());
        if (word.isPresent()) {
            return word.get()
                    .oneOf(List.of(Differential.OPEN, Differential.PAIRED), kind -> kind.paired() ? "none" : "open");
        }
        return section.optional(
                "differential",
                keys -> Differential.limitedSlip(
                        keys.number("preload_nm", 0, 5000, 0),
                        keys.number("drive_lock", 0, 1, 0),
                        keys.number("coast_lock", 0, 1, 0)),
                Differential.PAIRED);
    }

    private static SteeringLinkage linkage(CarReader section) {
        return new SteeringLinkage(
                section.number("gain", 0.25, 4, 1),
                section.number("offset_rad", -0.1, 0.1, 0),
                section.number("play_rad", 0, 0.05, 0),
                section.number("compliance_radpkn", 0, 0.01, 0) / NEWTONS_PER_KN);
    }

    private static TyreEffects tyre(CarReader section) {
        return new TyreEffects(
                section.number("lateral_relaxation_m", 0, 2, 0),
                section.number("longitudinal_relaxation_m", 0, 2, 0),
                section.number("wear_per_mj", 0, 1, 0) / JOULES_PER_MJ,
                section.number("sliding_slip", 0.1, 2, TyreEffects.NONE.slidingSlip()),
                section.optional("magic_formula", EffectsReader::coefficients, Map.of()));
    }

    private static Map<Coefficient, Double> coefficients(CarReader section) {
        var values = new EnumMap<Coefficient, Double>(Coefficient.class);
        for (var coefficient : Coefficient.values()) {
            double most = switch (coefficient) {
                case PHX1, PHX2, PHY1, PHY2, RHX1, RHY1, RHY2 -> 0.1;
                case PVX1, PVX2, PVY1, PVY2, RBY3 -> 0.5;
                case RCX1, RCY1 -> 2;
                default -> 1000;
            };
            values.put(coefficient, section.number(key(coefficient), -most, most, 0));
        }
        return values;
    }

    static String key(Coefficient coefficient) {
        return coefficient.name().toLowerCase(Locale.ROOT);
    }
}
