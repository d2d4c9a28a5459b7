#include "core/design/schedule/hardware.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace dashpot::schedule {

Hardware::Hardware(const Project& project)
    : m_settings(scheduleSettings(project)), m_cosine(std::cos(m_settings.braceAngle)),
      m_upper(upperBounds(project.goal.value_or(Goal()), project.building)),
      m_storyBrace(project.goal.value_or(Goal()).braceStiffness), m_base(baseDampers(project)) {
    validate(m_settings);
    for (const CatalogDevice& device : m_settings.catalog)
        m_horizontalC.push_back(device.c * std::pow(m_cosine, 1 + device.exponent));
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
    if (!m_settings.mixModels && !bundle.empty() && !bundle.contains(model))
        return 0;
    constexpr std::size_t most = ScheduleSettings::mostDevicesInAStory;
    auto devicesLeft = static_cast<double>(std::min(m_settings.maxPerStory.value_or(most), most));
    double cLeft = m_upper[story] * (1 + 1e-9);
    for (const auto& [other, count] : bundle) {
        devicesLeft -= static_cast<double>(count);
        cLeft -= static_cast<double>(count) * m_horizontalC[other];
    }
    const auto whole = static_cast<std::size_t>(std::max(0.0, std::min(devicesLeft, cLeft / m_horizontalC[model])));
    return whole - whole % lot();
}

std::vector<Damper> Hardware::storyDampers(std::size_t story, const Bundle& bundle,
                                           std::vector<std::size_t>& partOf) const {
    std::vector<Damper> dampers;
    partOf.clear();
    for (const auto& [model, count] : bundle) {
        const auto devices = static_cast<double>(count);
        Damper damper{story, devices * m_horizontalC[model], m_settings.catalog[model].exponent};
        if (m_settings.braceStiffness)
            damper.braceStiffness = devices * *m_settings.braceStiffness * m_cosine * m_cosine;
        const auto alike = std::find_if(dampers.begin(), dampers.end(), [&](const Damper& other) {
            return other.exponent == damper.exponent && !damper.braceStiffness;
        });
        partOf.push_back(alike - dampers.begin());
        if (alike == dampers.end())
            dampers.push_back(damper);
        else
            alike->c += damper.c;
    }
    if (!m_settings.braceStiffness && !m_storyBrace.empty())
        for (Damper& damper : dampers)
            damper.braceStiffness = m_storyBrace.at(story) * (damper.c / totalDamping(dampers));
    return dampers;
}

std::vector<Damper> Hardware::dampers(const Plan& plan) const {
    std::vector<Damper> all = m_base;
    std::vector<std::size_t> partOf;
    for (std::size_t story = 0; story < plan.size(); ++story)
        for (const Damper& damper : storyDampers(story, plan[story], partOf))
            all.push_back(damper);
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
            ScheduleLine& line = lines.emplace_back(ScheduleLine{story, m_settings.catalog[model], count});
            line.force = whole.force * (m_horizontalC[model] / dampers[*part].c) / m_cosine;
            line.velocity = whole.velocity * m_cosine;
            line.stroke = whole.stroke * m_cosine;
            rate(line);
            ++part;
        }
        first += dampers.size();
    }
    return lines;
}

ScheduleLine Hardware::line(std::size_t model, double velocity, double stroke) const {
    ScheduleLine line{
        .device = m_settings.catalog[model], .velocity = velocity * m_cosine, .stroke = stroke * m_cosine};
    line.force = line.device.c * std::pow(line.velocity, line.device.exponent);
    rate(line);
    return line;
}

void Hardware::rate(ScheduleLine& line) const {
    const CatalogDevice& device = line.device;
    const std::array shares{line.force / device.maxForce, line.velocity / device.ratedVelocity(),
                            line.stroke / device.maxStroke};
    std::size_t governing = 0;
    for (std::size_t i = 1; i < shares.size(); ++i)
        if (shares[i] > shares[governing] * (1 + 1e-9)) // A linear device's force and velocity often tie.
            governing = i;
    line.utilisation = shares[governing] * (1 + m_settings.margin);
    line.governing = static_cast<ScheduleLine::Rating>(governing);
}

std::vector<std::size_t> modelsOf(const Plan& plan) {
    std::set<std::size_t> models;
    for (const Bundle& bundle : plan)
        for (const auto& entry : bundle)
            models.insert(entry.first);
    return {models.begin(), models.end()};
}

} // namespace dashpot::schedule
