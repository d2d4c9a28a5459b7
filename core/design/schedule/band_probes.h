#pragma once

#include "core/design/schedule/trials.h"

namespace dashpot::schedule {

/// Estimates what a change of one story's devices does, from analyses of changes to whole bands of stories.
///
/// An analysis takes a time in proportion to the stories, so one for each story would take their square. The number of
/// bands is fixed. Within a band, a story counts by the change in the power that its devices dissipate. What a
/// band does to its own rows beyond what its neighbours do to them is put down to each row's own story.
class BandProbes {
public:
    /// Up to this many stories, each change is analysed.
    static constexpr std::size_t mostStoriesOneByOne = 20;

    /// `choices` and `motions` are by story. All must outlive this.
    BandProbes(Trials& trials, const Hardware& hardware, const Plan& plan, const std::vector<BundleChoice>& choices,
               const std::vector<StoryMotion>& motions);

    /// What it analysed: each band made weaker, and each made stronger.
    [[nodiscard]] const std::vector<Plan>& plans() const { return m_plans; }
    /// The change in Trial::rows if the story took this bundle.
    [[nodiscard]] Eigen::VectorXd change(std::size_t story, const Bundle& bundle) const;

private:
    [[nodiscard]] std::size_t bandOf(std::size_t story) const;
    void separateOwnEffects(const std::vector<double>& power);
    [[nodiscard]] double powerChange(std::size_t story, const Bundle& bundle) const;

    const Trials& m_trials;
    const Plan& m_plan;
    const std::vector<BundleChoice>& m_choices;
    const std::vector<StoryMotion>& m_motions;
    std::size_t m_lines = 1;
    std::size_t m_bandsInALine = 1;
    std::vector<Plan> m_plans;             ///< Two a band: the weaker, then the stronger.
    std::vector<Eigen::VectorXd> m_slopes; ///< Likewise: the change in the rows for each unit of power. Empty: unknown.
    std::vector<Eigen::VectorXd> m_ownSlopes; ///< Likewise, what a story adds to that in its own rows.
    std::vector<std::size_t> m_checkedStories;
};

} // namespace dashpot::schedule
