// Eurocode 8 (EN 1998-1:2004), the horizontal elastic spectrum.
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/codes/code_parts.h"

#include <array>
#include <cmath>

namespace dashpot {
namespace {

struct Ec8Shape {
    double soil, tb, tc, td;
};

/// The recommended values, by spectrum type and ground A to E.
constexpr std::array<std::array<Ec8Shape, 5>, 2> ec8Shapes{
    {{{{1, 0.15, 0.4, 2}, {1.2, 0.15, 0.5, 2}, {1.15, 0.2, 0.6, 2}, {1.35, 0.2, 0.8, 2}, {1.4, 0.15, 0.5, 2}}},
     {{{1, 0.05, 0.25, 1.2},
       {1.35, 0.05, 0.25, 1.2},
       {1.5, 0.1, 0.25, 1.2},
       {1.8, 0.1, 0.3, 1.2},
       {1.6, 0.05, 0.25, 1.2}}}}};

/// The greater of two convex functions, so convex across its floor too.
DampedValue ec8Factor(double h) {
    const double eta = std::sqrt(0.1 / (0.05 + h));
    return eta > 0.55 ? DampedValue{eta, -eta / (2 * (0.05 + h))} : DampedValue{0.55, 0};
}

DampingCorrection ec8Correction() {
    return {sentence("Eurocode 8: η = √(10 / (5 + 100 h)), not less than 0.55"), ec8Factor, alwaysConvexAndFalling};
}

/// Se / (ag S).
DampedValue ec8Amplification(const Ec8Shape& shape, double period, double h) {
    if (period < shape.tb)
        return (1 - period / shape.tb) + 2.5 * period / shape.tb * ec8Factor(h);
    return 2.5 * std::min(1.0, shape.tc / period) * std::min(1.0, shape.td / period) * ec8Factor(h);
}

CodeSpectrum ec8Spectrum(const Parameters& values) {
    const auto type = static_cast<std::size_t>(std::get<double>(values.at("spectrum_type")));
    const auto& ground = std::get<std::string>(values.at("ground"));
    const double ag = std::get<double>(values.at("ag"));
    const Ec8Shape& table = ec8Shapes.at(type - 1).at(ground.front() - 'A');
    const Ec8Shape shape{numberOr(values, "soil_factor", table.soil), numberOr(values, "tb", table.tb),
                         numberOr(values, "tc", table.tc), numberOr(values, "td", table.td)};
    if (shape.tb > shape.tc || shape.tc > shape.td)
        throw InputError(
            "ec8", sentence("tb, tc and td must increase, but are {:g}, {:g} and {:g} s", shape.tb, shape.tc, shape.td),
            shape.tb > shape.tc ? "tb" : "td");
    CodeSpectrum spectrum = spectrumShapedLike(ec8Correction());
    spectrum.sa = [shape, ag](double period, double h) { return ag * shape.soil * ec8Amplification(shape, period, h); };
    spectrum.periods.to = 4;
    spectrum.beyondEnd = sentence("its constant-displacement branch is extended");
    spectrum.plateauStart = shape.tb;
    spectrum.description = sentence("Eurocode 8 (EN 1998-1:2004) elastic spectrum, Type {}, ground {}, ag = {:g} m/s², "
                                    "S = {:g}, TB = {:g} s, TC = {:g} s, TD = {:g} s",
                                    type, ground, ag, shape.soil, shape.tb, shape.tc, shape.td);
    return spectrum;
}

CodeParameter ec8AnnexParameter(std::string key, std::string label, const std::string& meaning, double most,
                                std::string unit) {
    return numberParameter(std::move(key), std::move(label),
                           sentence("{}, where a national annex sets it. Blank: the recommended value.", meaning), 0.01,
                           most, std::move(unit), std::nullopt);
}

} // namespace

DesignCode ec8Code() {
    return {
        "ec8",
        sentence("Eurocode 8"),
        {choiceParameter("spectrum_type", sentence("Spectrum"),
                         sentence("Type 2 where the governing earthquakes have a surface-wave magnitude below 5.5."),
                         {{1.0, sentence("Type 1")}, {2.0, sentence("Type 2")}}, 1.0),
         choiceParameter("ground", sentence("Ground"),
                         sentence("The ground type, from A (rock) to D (soft soil). E is a thin soft layer on rock."),
                         {{"A", "A"}, {"B", "B"}, {"C", "C"}, {"D", "D"}, {"E", "E"}}, "C"),
         numberParameter("ag", "ag",
                         sentence("The design ground acceleration on ground A, importance factor included."), 0.001, 30,
                         "m/s²", 3.0),
         ec8AnnexParameter("soil_factor", "S", sentence("The soil factor"), 5, ""),
         ec8AnnexParameter("tb", "TB", sentence("The start of the plateau"), 4, "s"),
         ec8AnnexParameter("tc", "TC", sentence("The end of the plateau"), 4, "s"),
         ec8AnnexParameter("td", "TD", sentence("The start of the constant-displacement range"), 20, "s")},
        ec8Spectrum,
        ec8Correction()};
}

} // namespace dashpot
