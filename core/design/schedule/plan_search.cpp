#include "core/design/schedule/plan_search.h"

#include "core/design/schedule/band_probes.h"
#include "core/design/schedule/combinations.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace dashpot::schedule {
namespace {

class Descent {
public:
    Descent(Trials& trials, const Hardware& hardware, const std::vector<std::size_t>& models)
        : m_trials(trials), m_hardware(hardware), m_models(models) {}

    void start(const Target& target, double weight) {
        m_plan = roundedUp(m_hardware, target, m_models);
        m_typicalPrice = std::max(m_hardware.price(m_plan), m_hardware.price(Bundle{{m_models.front(), 1}}));
        std::vector<Plan> plans{m_plan};
        for (const double factor : {0.6, 0.75, 0.9, 1.15, 1.4, 2.0, 4.0})
            plans.push_back(roundedUp(m_hardware, target, m_models, factor));
        moveToBestOf(plans, weight);
    }

    /// Returns whether it found a better plan.
    bool step(double weight, bool wide) {
        const std::vector<StoryMotion> motions = m_trials.storyMotions(m_hardware.dampers(m_plan));
        std::vector<BundleChoice> choices;
        std::vector<std::vector<Bundle>> bundles; // By story, the present one first.
        for (std::size_t story = 0; story < m_plan.size(); ++story) {
            bundles.push_back({m_plan[story]});
            const BundleChoice& choice = choices.emplace_back(m_hardware, story, motions[story], m_models);
            for (const Bundle& bundle : choice.neighbours(m_plan[story], wide))
                bundles.back().push_back(bundle);
        }
        std::vector<Plan> plans;
        const Outcome present = outcome(m_plan);
        const Changes changes = m_plan.size() <= BandProbes::mostStoriesOneByOne
                                    ? analysedChanges(bundles, plans)
                                    : estimatedChanges(bundles, choices, motions, plans);
        for (const Combination& combination : promisingCombinations(present, changes, weight)) {
            Plan& plan = plans.emplace_back();
            for (std::size_t story = 0; story < combination.size(); ++story)
                plan.push_back(bundles[story][combination[story]]);
        }
        return moveToBestOf(plans, weight);
    }

private:
    using Changes = std::vector<std::vector<Outcome>>;

    /// What each of the bundles does in its story. Both add the plans that they analyse to `plans`.
    Changes analysedChanges(const std::vector<std::vector<Bundle>>& bundles, std::vector<Plan>& plans) {
        for (std::size_t story = 0; story < m_plan.size(); ++story)
            for (std::size_t k = 1; k < bundles[story].size(); ++k)
                plans.emplace_back(m_plan)[story] = bundles[story][k];
        m_trials.analyse(plans);
        const Outcome present = outcome(m_plan);
        Changes changes(m_plan.size());
        auto single = plans.begin();
        for (std::size_t story = 0; story < m_plan.size(); ++story) {
            for (std::size_t k = 0; k < bundles[story].size(); ++k) {
                const Outcome changed = k == 0 ? present : outcome(*single++);
                changes[story].push_back({changed.price - present.price, changed.rows - present.rows});
            }
        }
        return changes;
    }

    Changes estimatedChanges(const std::vector<std::vector<Bundle>>& bundles, const std::vector<BundleChoice>& choices,
                             const std::vector<StoryMotion>& motions, std::vector<Plan>& plans) {
        const BandProbes probes(m_trials, m_hardware, m_plan, choices, motions);
        plans = probes.plans();
        Changes changes(m_plan.size());
        for (std::size_t story = 0; story < m_plan.size(); ++story)
            for (const Bundle& bundle : bundles[story])
                changes[story].push_back({(m_hardware.price(bundle) - m_hardware.price(m_plan[story])) / m_typicalPrice,
                                          probes.change(story, bundle)});
        return changes;
    }

    [[nodiscard]] Outcome outcome(const Plan& plan) const {
        return {m_trials[plan].price / m_typicalPrice, m_trials[plan].rows};
    }

    bool moveToBestOf(const std::vector<Plan>& plans, double weight) {
        m_trials.analyse(plans);
        const double before = merit(outcome(m_plan), weight);
        double best = before;
        for (const Plan& plan : plans) {
            const double value = merit(outcome(plan), weight);
            if (value < best) {
                best = value;
                m_plan = plan;
            }
        }
        return best < before * (1 - 5e-4);
    }

    Trials& m_trials;
    const Hardware& m_hardware;
    const std::vector<std::size_t>& m_models;
    Plan m_plan;
    double m_typicalPrice = 1;
};

/// The price of the target rounded up, raised steeply where the models fall short of it or of their ratings.
double roughPrice(const Hardware& hardware, const Target& target, const std::vector<std::size_t>& models) {
    double price = 0;
    double shortfall = 0;
    for (std::size_t story = 0; story < hardware.stories(); ++story) {
        const double wanted = target.strength[story];
        if (wanted <= 0)
            continue;
        const BundleChoice choice(hardware, story, target.motions[story], models);
        for (const double factor : {0.85, 1.0, 1.15}) { // Evens out the luck of the rounding.
            const Bundle bundle = choice.cheapestOf(factor * wanted);
            price += hardware.price(bundle);
            shortfall += std::max(0.0, 0.85 - choice.strength(bundle) / wanted);
            shortfall += std::max(0.0, choice.ratingUse(bundle) - 1);
        }
    }
    return price > 0 ? price * std::pow(1 + shortfall / static_cast<double>(hardware.stories()), 8) : 1e300;
}

} // namespace

Plan roundedUp(const Hardware& hardware, const Target& target, const std::vector<std::size_t>& models, double factor) {
    Plan plan;
    for (std::size_t story = 0; story < hardware.stories(); ++story)
        plan.push_back(
            BundleChoice(hardware, story, target.motions[story], models).cheapestOf(factor * target.strength[story]));
    return plan;
}

std::vector<std::vector<std::size_t>> promisingModelSets(const Hardware& hardware, const Target& target,
                                                         std::size_t size, const Task& task) {
    constexpr std::size_t kept = 4;
    std::vector<std::vector<std::size_t>> sets(1);
    for (std::size_t models = 0; models < size; ++models) {
        std::set<std::pair<double, std::vector<std::size_t>>> ranked;
        for (const std::vector<std::size_t>& smaller : sets) {
            for (const std::size_t model : hardware.models()) {
                task.throwIfStopped();
                if (std::binary_search(smaller.begin(), smaller.end(), model))
                    continue;
                std::vector<std::size_t> larger = smaller;
                larger.insert(std::upper_bound(larger.begin(), larger.end(), model), model);
                ranked.emplace(roughPrice(hardware, target, larger), larger);
            }
        }
        sets.clear();
        for (auto set = ranked.begin(); set != ranked.end() && sets.size() < kept; ++set)
            sets.push_back(set->second);
    }
    return sets;
}

void descend(Trials& trials, const Hardware& hardware, const Target& target, const std::vector<std::size_t>& models,
             const Task& task) {
    descendWatched(trials, hardware, target, models, task, [] {});
}

void descendWatched(Trials& trials, const Hardware& hardware, const Target& target,
                    const std::vector<std::size_t>& models, const Task& task, const std::function<void()>& beforeStep) {
    // 1% of drift is worth about 5% of the price. The light weight lets the search cut corners, and the heavy one
    // brings it back within the limits.
    constexpr double light = 15;
    constexpr double heavy = 2000;
    constexpr int mostSteps = 12;
    Descent descent(trials, hardware, models);
    descent.start(target, light);
    int steps = 0;
    for (const auto& [weight, wide] : {std::pair(light, false), std::pair(heavy, false), std::pair(heavy, true)})
        for (int i = 0; i < mostSteps; ++i) {
            beforeStep();
            if (!descent.step(weight, wide))
                break;
            task.progress(1 - std::exp(-++steps / 4.0));
        }
}

std::optional<std::vector<Plan>> plansCheaperThan(const Hardware& hardware, double price, std::size_t most) {
    const std::size_t models = hardware.models().size();
    const std::size_t mostModels = hardware.settings().maxModels.value_or(models);
    Plan plan(hardware.stories());
    std::vector<Plan> plans{plan};
    // An odometer with a wheel for each story and model. Adding a device never brings a plan back within the rules.
    for (std::size_t wheel = 0; wheel < plan.size() * models;) {
        const std::size_t story = wheel / models;
        const std::size_t model = hardware.models()[wheel % models];
        if (hardware.room(story, plan[story], model) > 0) {
            plan[story][model] += hardware.lot();
            if (hardware.price(plan) < price * (1 - 1e-12) && modelsOf(plan).size() <= mostModels) {
                if (plans.size() >= most)
                    return std::nullopt;
                plans.push_back(plan);
                wheel = 0;
                continue;
            }
        }
        plan[story].erase(model);
        ++wheel;
    }
    std::erase_if(plans, [&](const Plan& found) {
        std::size_t story = 0;
        return !std::ranges::all_of(found, [&](const Bundle& bundle) { return hardware.hasEnough(story++, bundle); });
    });
    return plans;
}

} // namespace dashpot::schedule
