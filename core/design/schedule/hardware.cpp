#include "core/design/schedule/hardware.h"

#include "core/analysis/linear/linear_device.h"
#include "core/devices/detail/inclined_device.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <set>

namespace dashpot::schedule {
namespace {

bool awaitsTuning(const Damper& damper) {
    return damper.c == 0 &&
           ((damper.mass > 0 && damper.stiffness == 0) || (damper.inertance > 0 && !damper.braceStiffness));
}

/// Puts a spring in series. What is tuned to order counts its brace as a part of its own spring.
void addBrace(Damper& damper, double brace) {
    const auto inSeries = [brace](double stiffness) { return stiffness * brace / (stiffness + brace); };
    if (damper.mass > 0 || awaitsTuning(damper))
        return;
    if (springDependsOnAmplitude(damper)) {
        damper.postYieldRatio = inSeries(damper.postYieldRatio * damper.stiffness) / inSeries(damper.stiffness);
        damper.stiffness = inSeries(damper.stiffness);
    } else {
        damper.braceStiffness = damper.braceStiffness ? inSeries(*damper.braceStiffness) : brace;
    }
}

bool isBareDashpot(const Damper& damper) {
    return damper.isViscous() && !damper.braceStiffness && !damper.reliefForce;
}

/// The force of a device without its brace, in a harmonic cycle with these peaks.
double cycleForce(const Damper& damper, double velocity, double stroke) {
    const DeviceModel model = deviceModel(damper);
    const auto bilinear = [](double elastic, std::optional<double> limit, double ratio) {
        return limit && elastic > *limit ? *limit + ratio * (elastic - *limit) : elastic;
    };
    const Damper& dashpot = model.dashpot;
    const double inertia = stroke > 0 ? (model.inertance + model.mass) * velocity * velocity / stroke : 0;
    const double force = std::hypot(
        bilinear(dashpot.c * std::pow(velocity, dashpot.exponent), dashpot.reliefForce, dashpot.postReliefRatio),
        std::max(bilinear(model.spring.stiffness * stroke, model.spring.yieldForce, model.spring.postYieldRatio),
                 inertia));
    return model.support ? bilinear(force, model.support->yieldForce, 0) : force;
}

} // namespace

Hardware::Hardware(const Project& project, const std::vector<Damper>& unscheduled)
    : m_settings(scheduleSettings(project)), m_variables(project), m_base(baseDampers(project)) {
    validateFor(m_settings, project.building.stories.size());
    m_models = usableModels(project);
    m_base.insert(m_base.end(), unscheduled.begin(), unscheduled.end());
    m_storyBrace = chosenDevice(project.goal.value_or(Goal())).shape["brace_stiffness"];
    addPlaces(project);
    std::set<std::string> tunedTypes;
    for (const CatalogDevice& device : m_settings.catalog)
        if (device.isTunedToOrder() && !(project.building.isPlan() && device.damper().mass > 0) &&
            tunedTypes.insert(device.type).second)
            m_tuners.emplace_back(withDeviceType(project, device.type));
}

void Hardware::addPlaces(const Project& project) {
    const Goal goal = project.goal.value_or(Goal());
    const DeviceChoice choice = chosenDevice(goal);
    const std::vector<double> upper = upperBounds(goal, project.building);
    for (Eigen::Index index = 0; index < m_variables.bays(); ++index) {
        const Bay where = m_variables.bay(index);
        const double cosine = std::cos(m_settings.angleIn(where.story));
        Place place{static_cast<std::size_t>(std::ranges::find(m_cosines, cosine) - m_cosines.begin())};
        if (place.mounting == m_cosines.size()) {
            m_cosines.push_back(cosine);
            m_units.emplace_back();
            for (const CatalogDevice& device : m_settings.catalog)
                m_units.back().push_back(dashpot::detail::laidAt(device.damper(), cosine));
        }
        place.most = std::min(m_settings.maxPerStory.value_or(ScheduleSettings::mostDevicesInAStory),
                              ScheduleSettings::mostDevicesInAStory);
        if (!m_settings.bays.empty())
            place.most = std::min(place.most, static_cast<std::size_t>(m_settings.bays.at(where.story)) *
                                                  std::min(m_settings.devicesPerBay, place.most));
        if (isBayLocked(goal, where) || upper[where.story] == 0)
            place.most = 0;
        if (place.most > 0)
            place.fewest = (m_settings.minPerStory.value_or(0) + lot() - 1) / lot() * lot();
        place.mostC = upper[where.story];
        place.mostSize =
            choice.sizeMax.empty() ? std::numeric_limits<double>::infinity() : choice.sizeMax.at(where.story);
        place.takesTunedMass = where.story == choice.story.value_or(upper.size() - 1);
        m_places.push_back(place);
    }
}

std::size_t Hardware::placeOf(const Bay& bay) const {
    return static_cast<std::size_t>(m_variables.bayOf({.story = bay.story, .line = bay.line}));
}

double Hardware::cosine(std::size_t story, std::size_t model) const {
    return unit(story, model).mass > 0 ? 1 : m_cosines[m_places[story].mounting];
}

double Hardware::price(const Bundle& bundle) const {
    double sum = 0;
    for (const auto& [model, count] : bundle)
        sum += static_cast<double>(count) * m_settings.catalog[model].price;
    return sum;
}

double Hardware::price(const Plan& plan) const {
    double sum = 0;
    for (const Bundle& bundle : plan)
        sum += price(bundle);
    return sum;
}

std::size_t Hardware::room(std::size_t story, const Bundle& bundle, std::size_t model) const {
    const Place& place = m_places[story];
    const std::vector<CatalogDevice>& catalog = m_settings.catalog;
    if ((!m_settings.mixModels && !bundle.empty() && !bundle.contains(model)) ||
        (unit(story, model).mass > 0 && !place.takesTunedMass))
        return 0;
    const auto boundedSize = [&](std::size_t row) {
        return std::isfinite(place.mostSize) && catalog[row].type == m_variables.type().key
                   ? deviceSize(unit(story, row))
                   : 0;
    };
    auto left = static_cast<double>(place.most);
    double cLeft = place.mostC * (1 + 1e-9);
    double sizeLeft = place.mostSize * (1 + 1e-9);
    for (const auto& [other, count] : bundle) {
        if (!m_settings.mixTypes &&
            (catalog[other].type != catalog[model].type || catalog[other].exponent != catalog[model].exponent))
            return 0;
        left -= static_cast<double>(count);
        cLeft -= static_cast<double>(count) * unit(story, other).c;
        sizeLeft -= static_cast<double>(count) * boundedSize(other);
    }
    if (unit(story, model).c > 0)
        left = std::min(left, cLeft / unit(story, model).c);
    if (boundedSize(model) > 0)
        left = std::min(left, sizeLeft / boundedSize(model));
    const auto whole = static_cast<std::size_t>(std::max(0.0, left));
    return whole - whole % lot();
}

bool Hardware::hasEnough(std::size_t story, const Bundle& bundle) const {
    std::size_t count = 0;
    for (const auto& entry : bundle)
        count += entry.second;
    return count >= fewest(story);
}

void Hardware::requireRoomForMinimum() const {
    for (std::size_t story = 0; story < stories(); ++story)
        if (std::ranges::all_of(m_models, [&](std::size_t model) { return room(story, {}, model) < fewest(story); }))
            throw InputError("schedule",
                             sentence("the bays and upper bounds of {} do not allow the minimum of {} devices: lower "
                                      "the minimum, or lock the story",
                                      bayText(bay(story)), fewest(story)),
                             "min_per_story");
}

std::vector<Damper> Hardware::storyDampers(std::size_t story, const Bundle& bundle,
                                           std::vector<std::size_t>& partOf) const {
    std::vector<Damper> dampers;
    partOf.clear();
    const Bay where = bay(story);
    for (const auto& [model, count] : bundle) {
        const auto devices = static_cast<double>(count);
        Damper damper = scaledDevice(unit(story, model), devices);
        damper.story = where.story;
        damper.line = where.line;
        if (m_settings.braceStiffness)
            addBrace(damper, devices * *m_settings.braceStiffness * cosine(story, model) * cosine(story, model));
        const auto alike = std::find_if(dampers.begin(), dampers.end(), [&](const Damper& other) {
            return other.exponent == damper.exponent && isBareDashpot(damper) && isBareDashpot(other);
        });
        partOf.push_back(alike - dampers.begin());
        if (alike == dampers.end())
            dampers.push_back(damper);
        else
            alike->c += damper.c;
    }
    if (!m_settings.braceStiffness && !m_storyBrace.empty())
        for (Damper& damper : dampers)
            if (damper.isViscous())
                addBrace(damper, m_storyBrace.at(where.story) * (damper.c / totalDamping(dampers)));
    return dampers;
}

/// By the fixed-point rule for the sizes that the plan has.
void Hardware::tuneToOrder(std::vector<Damper>& dampers) const {
    for (const DesignVariables& tuner : m_tuners) {
        const auto isOwn = [&](const Damper& damper) {
            return damper.type == tuner.type().key && awaitsTuning(damper);
        };
        Eigen::VectorXd sizes = Eigen::VectorXd::Zero(tuner.bays());
        for (const Damper& damper : dampers)
            if (isOwn(damper))
                sizes[tuner.bayOf(damper)] += deviceSize(damper);
        const std::vector<Damper> tuned = tuner.devices(sizes);
        for (Damper& damper : dampers) {
            if (!isOwn(damper))
                continue;
            const Damper& whole = *std::ranges::find_if(
                tuned, [&](const Damper& other) { return other.story == damper.story && other.line == damper.line; });
            for (const std::string& key : tuner.type().tunedKeys) {
                const DeviceParameter& parameter = tuner.type().parameter(key);
                parameter.set(damper, parameter.of(whole).value_or(0) * deviceSize(damper) / deviceSize(whole));
            }
        }
    }
}

std::vector<Damper> Hardware::dampers(const Plan& plan) const {
    std::vector<Damper> all = m_base;
    std::vector<std::size_t> partOf;
    for (std::size_t story = 0; story < plan.size(); ++story)
        for (Damper& damper : storyDampers(story, plan[story], partOf))
            all.push_back(std::move(damper));
    if (std::ranges::any_of(all, awaitsTuning))
        tuneToOrder(all);
    return all;
}

std::vector<ScheduleLine> Hardware::lines(const Plan& plan, const std::vector<DamperPeaks>& peaks) const {
    std::vector<ScheduleLine> lines;
    std::size_t first = m_base.size();
    std::vector<std::size_t> partOf;
    for (std::size_t story = 0; story < plan.size(); ++story) {
        const std::vector<Damper> dampers = storyDampers(story, plan[story], partOf);
        auto part = partOf.begin();
        for (const auto& [model, count] : plan[story]) {
            const DamperPeaks& whole = peaks[first + *part];
            const Damper& damper = dampers[*part];
            const double share = damper.isViscous() ? unit(story, model).c / damper.c : 1 / static_cast<double>(count);
            ScheduleLine& line = lines.emplace_back(ScheduleLine{damper.story, m_settings.catalog[model], count});
            line.line = damper.line;
            line.force = whole.force * share / cosine(story, model);
            line.velocity = whole.velocity * cosine(story, model);
            line.stroke = whole.stroke * cosine(story, model);
            rate(line);
            ++part;
        }
        first += dampers.size();
    }
    return lines;
}

ScheduleLine Hardware::lineIn(std::size_t story, std::size_t model, double velocity, double stroke) const {
    ScheduleLine line{.device = m_settings.catalog[model],
                      .velocity = velocity * cosine(story, model),
                      .stroke = stroke * cosine(story, model)};
    line.force = cycleForce(line.device.damper(), line.velocity, line.stroke);
    rate(line);
    return line;
}

void Hardware::rate(ScheduleLine& line) const {
    const CatalogDevice& device = line.device;
    const auto raised = [this](const std::optional<double>& margin) { return 1 + margin.value_or(m_settings.margin); };
    const std::array shares{line.force / device.maxForce * raised(m_settings.forceMargin),
                            line.velocity / device.ratedVelocity() * raised(m_settings.velocityMargin),
                            line.stroke / device.maxStroke * raised(m_settings.strokeMargin)};
    std::size_t governing = 0;
    for (std::size_t i = 1; i < shares.size(); ++i)
        if (shares[i] > shares[governing] * (1 + 1e-9)) // A linear device's force and velocity often tie.
            governing = i;
    line.utilisation = shares[governing];
    line.governing = static_cast<ScheduleLine::Rating>(governing);
}

std::vector<std::size_t> usableModels(const Project& project) {
    const std::vector<CatalogDevice> catalog = scheduleSettings(project).catalog;
    const Goal goal = project.goal.value_or(Goal());
    std::vector<std::size_t> possible;
    std::vector<std::size_t> wanted;
    for (std::size_t row = 0; row < catalog.size(); ++row) {
        if (project.building.isPlan() && catalog[row].damper().mass > 0)
            continue;
        possible.push_back(row);
        if (catalog[row].type == chosenDevice(goal).type || (!goal.device && !isGeneric(catalog[row])))
            wanted.push_back(row);
    }
    if (possible.empty())
        throw InputError("schedule", sentence("a plan model does not support a tuned mass damper"), "catalog");
    return wanted.empty() ? possible : wanted;
}

Project withDeviceType(Project project, const std::string& type) {
    Goal& goal = project.goal.emplace(Goal(project.goal.value_or(Goal())));
    goal.method = Goal::Method::Records;
    if (chosenDevice(goal).type != type)
        goal.device = DeviceChoice{type};
    return project;
}

std::vector<std::size_t> modelsOf(const Plan& plan) {
    std::set<std::size_t> models;
    for (const Bundle& bundle : plan)
        for (const auto& entry : bundle)
            models.insert(entry.first);
    return {models.begin(), models.end()};
}

} // namespace dashpot::schedule
