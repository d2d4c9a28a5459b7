#include "core/design/schedule/bundles.h"

#include "core/analysis/linear/linear_device.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace dashpot::schedule {

double strengthOf(double c, double exponent, const StoryMotion& motion) {
    return deviceStrength({.c = c, .exponent = exponent}, motion);
}

double deviceStrength(const Damper& damper, const StoryMotion& motion) {
    const double velocity = std::max(motion.velocity, 1e-6);
    Damper bare = damper;
    bare.braceStiffness.reset();
    if (bare.isViscous())
        return linearDevice(bare, 1, velocity).c;
    const double stroke = std::max(motion.stroke, 1e-7);
    const double omega = velocity / stroke;
    const LinearDevice device = linearDevice(bare, omega, stroke);
    return device.addsFreedom() ? (device.inertance + device.mass) * omega
                                : std::hypot(device.c, device.stiffness / omega);
}

BundleChoice::BundleChoice(const Hardware& hardware, std::size_t story, const StoryMotion& motion,
                           const std::vector<std::size_t>& models)
    : m_hardware(hardware), m_story(story), m_motion(motion) {
    std::vector<std::pair<double, std::size_t>> byValue;
    double leastUse = std::numeric_limits<double>::infinity();
    for (const std::size_t model : models) {
        if (hardware.room(story, {}, model) < std::max<std::size_t>(hardware.fewest(story), 1))
            continue;
        const Unit own = unit(model);
        m_units[model] = own;
        byValue.emplace_back(hardware.price(Bundle{{model, 1}}) / own.strength, model);
        leastUse = std::min(leastUse, ratingUse({{model, 1}}));
    }
    std::sort(byValue.begin(), byValue.end());
    for (const auto& [value, model] : byValue) {
        const double use = ratingUse({{model, 1}}) / std::max(1.0, 1.05 * leastUse);
        if (use <= 1)
            m_rated.push_back(model);
        if (use <= 1.5)
            m_nearly.push_back(model);
    }
}

BundleChoice::Unit BundleChoice::unit(std::size_t model) const {
    if (const auto known = m_units.find(model); known != m_units.end())
        return known->second;
    return {deviceStrength(m_hardware.unit(m_story, model), m_motion),
            m_hardware.lineIn(m_story, model, m_motion.velocity, m_motion.stroke).utilisation};
}

double BundleChoice::strength(const Bundle& bundle) const {
    double sum = 0;
    for (const auto& [model, count] : bundle)
        sum += static_cast<double>(count) * unit(model).strength;
    return sum;
}

double BundleChoice::ratingUse(const Bundle& bundle) const {
    double use = 0;
    for (const auto& entry : bundle)
        use = std::max(use, unit(entry.first).ratingUse);
    return use;
}

void BundleChoice::addOffers(std::vector<Offer>& offers, const Bundle& rest, std::size_t model, double wanted) const {
    const auto lot = static_cast<double>(m_hardware.lot());
    const double restStrength = strength(rest);
    const double each = unit(model).strength;
    auto lacking = static_cast<double>(m_hardware.fewest(m_story));
    for (const auto& entry : rest)
        lacking -= static_cast<double>(entry.second);
    const double lots = std::max({0.0, lacking / lot, std::floor((wanted - restStrength) / (lot * each))});
    for (const double whole : {lots, lots + 1}) {
        const double count = std::min(whole * lot, static_cast<double>(m_hardware.room(m_story, rest, model)));
        if (count == 0 || count < lacking)
            continue;
        Bundle bundle = rest;
        bundle[model] += static_cast<std::size_t>(count);
        offers.push_back({bundle, m_hardware.price(bundle), restStrength + count * each});
    }
}

/// Each model alone, and the best buys topped up with a few devices of another.
std::vector<BundleChoice::Offer> BundleChoice::offersNear(double wanted) const {
    constexpr std::size_t bestBuys = 4;
    // No devices are an offer too, unless the story must have some and these models can give them.
    std::vector<Offer> offers(m_hardware.fewest(m_story) == 0 || m_rated.empty() ? 1 : 0);
    for (const std::size_t model : m_rated) {
        addOffers(offers, {}, model, wanted);
        if (!m_hardware.settings().mixModels)
            continue;
        const std::size_t most = std::min(2 * m_hardware.lot(), m_hardware.room(m_story, {}, model));
        for (std::size_t count = m_hardware.lot(); count <= most; count += m_hardware.lot())
            for (std::size_t k = 0; k < std::min(bestBuys, m_rated.size()); ++k)
                if (m_rated[k] != model)
                    addOffers(offers, {{model, count}}, m_rated[k], wanted);
    }
    return offers;
}

Bundle BundleChoice::cheapestOf(double wanted) const {
    const std::vector<Offer> offers = offersNear(wanted);
    const auto rank = [wanted](const Offer& offer) {
        return std::tuple(std::max(0.0, wanted - offer.strength), offer.price, -offer.strength);
    };
    return std::min_element(offers.begin(), offers.end(),
                            [&](const Offer& a, const Offer& b) { return rank(a) < rank(b); })
        ->bundle;
}

std::vector<Bundle> BundleChoice::variations(const Bundle& current, double present) const {
    constexpr std::size_t mostModels = 10;
    std::vector<Offer> offers;
    for (std::size_t k = 0; k < std::min(mostModels, m_nearly.size()); ++k)
        addOffers(offers, {}, m_nearly[k], present);
    std::vector<Bundle> bundles;
    for (const Offer& offer : offers)
        bundles.push_back(offer.bundle);
    for (const auto& [model, count] : current) {
        Bundle& fewer = bundles.emplace_back(current);
        fewer[model] -= m_hardware.lot();
        if (fewer[model] == 0)
            fewer.erase(model);
        if (m_hardware.room(m_story, current, model) > 0)
            bundles.emplace_back(current)[model] += m_hardware.lot();
    }
    return bundles;
}

std::set<Bundle> BundleChoice::ladder(const Bundle& current) const {
    const double present = strength(current);
    const double price = m_hardware.price(current);
    std::set<Bundle> found{cheapestOf(1.001 * present + 1e-9)};
    Offer cheaper; // The strongest that costs less.
    for (const double factor : {0.5, 0.7, 0.85, 1.0, 1.1, 1.3, 1.7}) {
        found.insert(cheapestOf(factor * present));
        for (const Offer& offer : offersNear(factor * present))
            if (offer.price < price && offer.strength > cheaper.strength)
                cheaper = offer;
    }
    found.insert(cheaper.bundle);
    return found;
}

std::vector<Bundle> BundleChoice::neighbours(const Bundle& current, bool wide) const {
    std::set<Bundle> found = ladder(current);
    if (wide) {
        BundleChoice hopeful = *this; // More damping slows the story, and may bring a model within its rating.
        hopeful.m_rated = m_nearly;
        found.merge(hopeful.ladder(current));
        for (const Bundle& bundle : variations(current, strength(current)))
            found.insert(bundle);
    }
    std::erase_if(found,
                  [&](const Bundle& bundle) { return bundle == current || !m_hardware.hasEnough(m_story, bundle); });
    return {found.begin(), found.end()};
}

} // namespace dashpot::schedule
