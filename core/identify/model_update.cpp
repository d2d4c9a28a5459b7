#include "core/identify/model_update.h"

#include "core/analysis/linear/modes.h"
#include "core/identify/calibration.h"
#include "core/identify/detail/subspace.h"
#include "core/model/error.h"

#include <set>

namespace dashpot {
namespace {

constexpr double leastAssurance = 0.7;
constexpr double largestPeriodMisfit = 0.1;

/// The number of floors above the ground that have a sensor.
std::size_t instrumentedFloors(const Building& building, const Measurement& measurement) {
    std::set<std::size_t> floors;
    for (const MeasuredChannel& channel : measurement.channels) {
        if (channel.floor > building.stories.size())
            throw InputError(measurement.name,
                             sentence("there is no floor {}; the building has {}", channel.floor.value_or(0),
                                      building.stories.size()),
                             "sensor_floors");
        if (channel.floor > 0U)
            floors.insert(channel.floor.value_or(0));
    }
    return floors.size();
}

double shapeAssurance(const std::vector<double>& measured, const std::vector<double>& model,
                      const Measurement& measurement) {
    Eigen::VectorXcd a(measured.size());
    Eigen::VectorXcd b(measured.size());
    for (std::size_t k = 0; k < measured.size(); ++k) {
        const std::size_t floor = measurement.channels[k].floor.value_or(0);
        a(k) = measured[k];
        b(k) = floor > 0 ? model[floor - 1] : 0;
    }
    return identification::assurance(a, b);
}

bool hasUsableDamping(const ModeEstimate& estimate) {
    return estimate.dampingError.value_or(0) < estimate.dampingRatio / 3;
}

/// Leaves the highest mode out until the rest fit.
PeriodFit fitToPairs(const Building& building, std::vector<ModePair>& pairs, std::vector<std::string>& notes,
                     const Task& task) {
    for (;; pairs.pop_back()) {
        std::vector<double> periods(pairs.back().model.value_or(0) + 1);
        for (const ModePair& pair : pairs)
            periods[pair.model.value_or(0)] = 1 / pair.estimate.frequency;
        PeriodFit fit = fitPeriods(building, periods, task);
        if (fit.misfit <= largestPeriodMisfit)
            return fit;
        notes.push_back(sentence("Mode {} is excluded, since no fit that includes it is within 10%: a mode may be "
                                 "missing, or belong to torsion or the other direction.",
                                 pairs.back().measured + 1));
    }
}

double dampingMisfit(const Building& building, const std::vector<Damper>& dampers, const std::vector<ModePair>& pairs) {
    const std::vector<double> ratios = modalDamping(building, dampers);
    double sum = 0;
    for (const ModePair& pair : pairs)
        if (pair.model > 0U && hasUsableDamping(pair.estimate))
            sum += std::pow(std::log(ratios[pair.model.value_or(0)] / pair.estimate.dampingRatio), 2);
    return sum;
}

/// The type of damping changes only where the higher modes clearly ask for another.
Calibration calibrateDamping(const Building& building, const std::vector<Damper>& dampers,
                             const std::vector<ModePair>& pairs, std::vector<std::string>& notes, const Task& task) {
    using Type = InherentDamping::Type;
    Calibration asItIs = calibrate(building, dampers, pairs.front().estimate, task);
    const double misfit = dampingMisfit(asItIs.building, dampers, pairs);
    for (const Type type : {Type::Modal, Type::Stiffness}) {
        if (misfit < 0.15 || type == building.damping.type)
            continue;
        Building other = building;
        other.damping.type = type;
        Calibration tried = calibrate(other, dampers, pairs.front().estimate, task);
        if (dampingMisfit(tried.building, dampers, pairs) < misfit / 4) {
            notes.push_back(type == Type::Modal
                                ? sentence("The damping ratio is set equal in all modes, as measured.")
                                : sentence("The damping is set proportional to stiffness, as measured."));
            return tried;
        }
    }
    return asItIs;
}

} // namespace

std::vector<ModePair> pairModes(const Building& building, const Measurement& measurement, const MethodResult& result) {
    const Modes modes = computeModes(building);
    const std::size_t count = modes.omega.size();
    const std::size_t floors = instrumentedFloors(building, measurement);
    std::vector<ModePair> pairs;
    std::size_t next = 0;
    for (std::size_t measured = 0; measured < result.modes.size(); ++measured) {
        const ModeReading& reading = result.modes[measured];
        if (!reading.estimate)
            continue;
        ModePair& pair = pairs.emplace_back(ModePair{measured, *reading.estimate});
        const bool hasShape = !building.isPlan() && floors > 1 && reading.shape.size() == measurement.channels.size();
        const auto likeness = [&](std::size_t mode) {
            return shapeAssurance(reading.shape, modes.shape[mode], measurement);
        };
        if (hasShape && floors >= std::min<std::size_t>(3, building.stories.size())) {
            // A few sensors see a high mode as a lower one, so the first that is alike is taken.
            for (std::size_t mode = next; mode < std::min(next + 3, count) && !pair.model; ++mode)
                if (likeness(mode) > leastAssurance)
                    pair.model = mode;
        } else if (measured < count) {
            pair.model = measured;
        }
        if (!pair.model)
            continue;
        next = *pair.model + 1;
        pair.modelFrequency = 1 / modes.period[*pair.model];
        if (hasShape)
            pair.assurance = likeness(*pair.model);
    }
    return pairs;
}

ModelUpdate updateModel(const Building& building, const std::vector<Damper>& dampers, const Measurement& measurement,
                        const Identification& found, const MethodResult& result, const Task& task) {
    ModelUpdate update;
    std::vector<ModePair> pairs;
    for (const ModePair& pair : pairModes(building, measurement, result)) {
        if (!found.passedPeaks.empty() && pair.estimate.frequency > found.passedPeaks.front() && !pair.assurance) {
            if (pairs.empty())
                throw InputError("", sentence("the peak at {:.3g} Hz may be the first mode; if it is not, start the "
                                              "band above it",
                                              found.passedPeaks.front()));
            update.notes.push_back(
                sentence("Mode {} is excluded, since a peak below it was not identified.", pair.measured + 1));
        } else if (pair.model) {
            pairs.push_back(pair);
        } else {
            update.notes.push_back(
                sentence("Mode {} is excluded, since the model has no corresponding mode.", pair.measured + 1));
        }
    }
    if (pairs.empty() || pairs.front().model != 0U)
        throw InputError("", sentence("none of the identified modes is the model's first mode"));
    if (found.modesBelowBand > 0)
        update.notes.push_back(sentence("{} mode(s) below the frequency band are skipped.", found.modesBelowBand));

    update.fit = fitToPairs(building, pairs, update.notes, task);
    update.modesUsed = pairs.size();
    if (!hasUsableDamping(pairs.front().estimate)) {
        update.notes.push_back(sentence("The measured damping is too uncertain to use, so the model keeps its own."));
        return update;
    }
    Calibration calibrated = calibrateDamping(update.fit.building, dampers, pairs, update.notes, task);
    update.fit.building = std::move(calibrated.building);
    update.fit.stiffnessFactor *= calibrated.stiffnessFactor;
    update.fit.after = computeModes(update.fit.building).period;
    update.fit.after.resize(update.fit.before.size());
    return update;
}

} // namespace dashpot
