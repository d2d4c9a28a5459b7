#pragma once

#include "core/design/schedule/hardware.h"

#include <set>

// Which bundles are worth a time history. All here is estimate: it proposes, and never decides.
namespace dashpot::schedule {

/// What a dashpot in a story goes through, horizontally, in a layout that is already analysed.
struct StoryMotion {
    double velocity = 0;
    double stroke = 0;
};

/// The linear c that dissipates as much as this power law in a cycle of that peak velocity.
[[nodiscard]] double strengthOf(double c, double exponent, const StoryMotion& motion);

/// The same for any device, with its stiffness or its inertia counted as the c that gives as large a force.
[[nodiscard]] double deviceStrength(const Damper& damper, const StoryMotion& motion);

/// One story's choice among some of the catalogue's models. A bundle's strength is the sum of its deviceStrength().
class BundleChoice {
public:
    /// `hardware` must outlive this.
    BundleChoice(const Hardware& hardware, std::size_t story, const StoryMotion& motion,
                 const std::vector<std::size_t>& models);

    [[nodiscard]] double strength(const Bundle& bundle) const;

    /// The cheapest bundle of at least this strength whose devices would keep their ratings; failing that, the
    /// strongest that the story has room for.
    [[nodiscard]] Bundle cheapestOf(double wanted) const;

    /// The largest utilisation of a rating that the bundle's devices are expected to have.
    [[nodiscard]] double ratingUse(const Bundle& bundle) const;

    /// Bundles to try in place of `current`, a little and much weaker and stronger. With `wide`, also some with
    /// models that are just past their ratings, some of each model alone, and a lot more or fewer of the present ones.
    [[nodiscard]] std::vector<Bundle> neighbours(const Bundle& current, bool wide) const;

private:
    struct Offer {
        Bundle bundle;
        double price = 0;
        double strength = 0;
    };
    struct Unit {
        double strength = 0;
        double ratingUse = 0;
    };
    [[nodiscard]] Unit unit(std::size_t model) const;
    /// `rest` filled up with the model to just below and to just above the strength.
    void addOffers(std::vector<Offer>& offers, const Bundle& rest, std::size_t model, double wanted) const;
    [[nodiscard]] std::vector<Offer> offersNear(double wanted) const;
    [[nodiscard]] std::set<Bundle> ladder(const Bundle& current) const;
    [[nodiscard]] std::vector<Bundle> variations(const Bundle& current, double present) const;

    const Hardware& m_hardware;
    std::size_t m_story;
    StoryMotion m_motion;
    std::map<std::size_t, Unit> m_units; ///< Of the models that it was given.
    std::vector<std::size_t> m_rated;    ///< The models expected to keep their ratings, the best buy first.
    std::vector<std::size_t> m_nearly;   ///< Those and the ones that would miss them narrowly, likewise.
};

} // namespace dashpot::schedule
