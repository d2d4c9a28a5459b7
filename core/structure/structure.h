#pragma once

#include "core/laws/backbone.h"
#include "core/structure/gauge.h"

#include <memory>

// A building compiled for analysis:  M u'' + C u' + f(u) = -M R a_g,  with u relative to the free field and M diagonal.
// It is all that an analysis reads of the building, whether that is a shear stack, bends, rocks or has a plan.
namespace dashpot {

struct Structure {
    struct Freedom {
        double mass = 0;                   ///< Or rotary inertia. A floor's rotation in elevation has none.
        std::array<double, 2> influence{}; ///< How far it moves with the ground, along x and along y.
        double massDashpot = 0;            ///< To the ground: Rayleigh's mass term on a fixed base.
        /// The highest floor that moves with it, or is damped against it. Taken in this order, the freedoms have a
        /// narrow profile.
        std::size_t lastFloor = 0;
    };

    /// A linear spring and a dashpot on one deformation.
    struct Link {
        enum class Role { Shear, Drift, Bending, Soil, PDelta, MassDamping };
        Role role = Role::Shear;
        Gauge deformation;
        double stiffness = 0; ///< Beside a bay's law. P-delta's is negative.
        double dashpot = 0;   ///< Inherent damping at rest, or the soil's.
    };

    /// One story of one line. Bay i acts on link i, whose deformation is the shear drift.
    struct Bay {
        std::size_t story = 0;
        std::size_t line = 0;
        Direction direction = Direction::X;
        double height = 0;
        std::optional<StoryLaw> law; ///< Absent: the line has no frame in this story.
        Backbone backbone;           ///< Of that frame.
        std::size_t driftLink = 0;   ///< The link whose deformation is the whole drift: its own, unless floors rotate.
        Gauge displacement;          ///< Of the floor above, along the line.
        /// With tangent damping the dashpot is this times the frame's tangent stiffness, in place of the link's. Else
        /// 0.
        double tangentDamping = 0;
        double gravityStiffness = 0; ///< The bay's share of what P-delta takes from the story.
        bool isolator = false;

        /// Of the frame and its hysteretic damper.
        [[nodiscard]] double initialStiffness() const;
    };

    /// The motion of a floor's mass centre. A gauge without terms is a motion that the model lacks.
    struct Floor {
        double mass = 0;
        Gauge x;
        Gauge y;
        Gauge twist;
        Gauge rotation; ///< In elevation, positive in the direction of sway.
    };

    std::vector<Freedom> freedoms; ///< In a shear stack, freedom i is the floor above story i.
    std::vector<Link> links;
    std::vector<Bay> bays; ///< Story by story from the ground up, and in each story line by line.
    std::vector<Floor> floors;
    std::optional<Floor> foundation;
    std::vector<std::string> lineNames; ///< Empty for a stack.
    Eigen::MatrixXd modalDamping;       ///< Over the freedoms. Empty but for modal damping above 0.
    /// The same for the time history, which takes it explicitly. No mode in it decays faster than one of 100 Hz (or
    /// of 20 times the first frequency) does, so that one rigid story cannot shorten the step without end.
    Eigen::MatrixXd explicitDamping;
    double explicitDampingRate = 0; ///< No eigenvalue of M^-1 explicitDamping is larger.
    double firstPeriod = 0;         ///< At rest, without a layout's devices.
    double bayWidth = 0;
    bool pDelta = false;

    [[nodiscard]] bool isPlan() const { return !lineNames.empty(); }
    [[nodiscard]] std::size_t lineCount() const { return isPlan() ? lineNames.size() : 1; }
    [[nodiscard]] std::size_t bayIndex(std::size_t story, std::size_t line) const { return story * lineCount() + line; }
    /// Whether link i joins floor i to the one below, and there is no other link.
    [[nodiscard]] bool isChain() const {
        return !isPlan() && freedoms.size() == bays.size() && links.size() == bays.size();
    }
    /// 0 for a stack. Throws InputError for a line that the plan lacks.
    [[nodiscard]] std::size_t lineOf(const std::string& name) const;
    /// What a device from the foot of story `lowest` to the head of story `top` feels: the sum of the shear drifts.
    [[nodiscard]] Gauge strokeAcross(std::size_t lowest, std::size_t top, std::size_t line) const;
    /// The link's own stiffness and, for a bay's, that of its frame and hysteretic damper at rest.
    [[nodiscard]] double initialStiffness(std::size_t link) const;
};

/// Validates the building first. The last few are kept, so asking again for the same one is cheap. Thread-safe. Time
/// and memory grow linearly with the stories, except with modal damping. Throws InputError.
[[nodiscard]] std::shared_ptr<const Structure> compiledStructure(const Building& building);

/// Dense, at rest: frames and hysteretic dampers, less P-delta.
[[nodiscard]] Eigen::MatrixXd stiffnessMatrix(const Structure& structure);
/// Dense, at rest: the inherent damping and the soil's.
[[nodiscard]] Eigen::MatrixXd inherentDampingMatrix(const Structure& structure);

} // namespace dashpot
