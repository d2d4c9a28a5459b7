#pragma once

#include "core/analysis/linear/linear_model.h"
#include "core/model/frame_model.h"

namespace dashpot {

/// The line from one node to another.
struct FrameChord {
    double length = 0;
    double cos = 1;
    double sin = 0;
};

/// A valid frame as matrices over its freedoms, with its modes. A node has a rotation only where a beam ends at it.
class FrameSystem {
public:
    enum Direction { X, Y, Rotation };
    static constexpr Eigen::Index held = -1;

    /// Throws InputError naming a loose node, a member or damper of zero length, or the nodes of a mechanism.
    explicit FrameSystem(FrameModel frame);

    [[nodiscard]] const FrameModel& frame() const { return m_frame; }
    [[nodiscard]] Eigen::Index freedom(std::size_t node, Direction direction) const;
    [[nodiscard]] FrameChord chord(std::size_t from, std::size_t to) const;

    /// With the frame's damping ratio in every mode: for the spectrum method.
    [[nodiscard]] const ModalModel& modal() const { return m_modal; }
    /// With Rayleigh damping, whose stiffness term covers bars and beams: for sweeps and time histories.
    [[nodiscard]] LinearModel rayleighModel() const;
    /// Those that are not `added`.
    [[nodiscard]] std::vector<LinearDamper> dampers() const;

    /// K⁻¹ load
    [[nodiscard]] Eigen::VectorXd deflection(const Eigen::VectorXd& load) const;
    /// Under the weight of the masses.
    [[nodiscard]] Eigen::VectorXd gravityDeflection() const;

    /// Adds `weight` times one displacement of a node to the gauge.
    void addTerm(Gauge& gauge, std::size_t node, Direction direction, double weight) const;
    [[nodiscard]] Gauge displacement(std::size_t node, Direction direction = X) const;
    /// `factor` times the lengthening of the line between two nodes.
    [[nodiscard]] Gauge elongation(std::size_t from, std::size_t to, double factor = 1) const;
    /// Tension is positive.
    [[nodiscard]] Gauge axialForce(std::size_t member) const;
    /// The upward force of a support on its members.
    [[nodiscard]] Gauge verticalReaction(std::size_t node) const;

private:
    void numberFreedoms();
    void requireLengths() const;
    void assemble();
    void factorize();
    /// Over x, y and the rotation of its first node, then of its second.
    [[nodiscard]] Eigen::Matrix<double, 6, 6> memberStiffness(std::size_t member) const;
    [[nodiscard]] std::array<Eigen::Index, 6> memberFreedoms(std::size_t member) const;

    FrameModel m_frame;
    std::vector<std::array<Eigen::Index, 3>> m_freedoms;
    LinearModel m_linear;
    Eigen::MatrixXd m_factor; ///< Cholesky, of the stiffness.
    ModalModel m_modal;
};

} // namespace dashpot
