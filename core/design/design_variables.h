#pragma once

#include "core/devices/device_type.h"
#include "core/model/project.h"

#include <Eigen/Core>

namespace dashpot {

/// The numbers that a time-history search changes, and the devices that they stand for.
///
/// First comes the size of the goal's device in each bay, story by story and in each story line by line. A tuned type
/// has two more, for its frequency and its damping: each runs from 0 to 2 typical(), with fixed-point tuning halfway.
class DesignVariables {
public:
    /// Throws InputError where the model cannot take the goal's device type.
    explicit DesignVariables(const Project& project);

    [[nodiscard]] const DeviceType& type() const { return *m_type; }
    [[nodiscard]] Eigen::Index bays() const { return m_bounds.size(); }
    [[nodiscard]] Eigen::Index tuning() const { return m_type->tunedKeys.empty() ? 0 : 2; }
    [[nodiscard]] std::size_t lines() const { return std::max<std::size_t>(m_lineNames.size(), 1); }
    [[nodiscard]] Bay bay(Eigen::Index index) const;
    [[nodiscard]] Eigen::Index bayOf(const Damper& damper) const;

    /// By bay, the goal's bound on the size: 0 if it is locked, and infinite if it has none.
    [[nodiscard]] const Eigen::VectorXd& bounds() const { return m_bounds; }
    /// The size a bay that adds roughly 1% to the first mode's damping.
    [[nodiscard]] double typical() const { return m_typical; }
    /// The largest size that a search tries in a bay without a bound.
    [[nodiscard]] double largest() const;
    /// The energy that a device dissipates in a cycle grows with this power of its stroke.
    [[nodiscard]] double strokePower() const;

    /// One for each size above 0. Without the tuning variables, they take fixed-point tuning.
    [[nodiscard]] std::vector<Damper> devices(const Eigen::VectorXd& x) const;
    /// The inverse of devices(). Nothing if a device is of another type or lies outside the building.
    [[nodiscard]] std::optional<Eigen::VectorXd> valuesOf(const std::vector<Damper>& devices) const;
    /// The sizes, summed over the lines.
    [[nodiscard]] std::vector<double> byStory(const Eigen::VectorXd& x) const;

private:
    /// The mode that the devices of one bay are tuned to.
    struct TunedMode {
        Direction direction = Direction::X;
        double omega = 0;
        double massRatio = 0; ///< For each unit of size in this bay.
    };

    void setBounds(const Project& project);
    void findTunedModes(const Building& building);
    void tune(std::vector<Damper>& devices, double frequencyFactor, double dampingFactor) const;

    DeviceChoice m_choice;
    const DeviceType* m_type;
    std::vector<std::string> m_lineNames;
    std::vector<DeviceShape> m_shapes; ///< By story.
    std::vector<double> m_mostC;       ///< By story.
    Eigen::VectorXd m_bounds;
    double m_typical = 0;
    std::vector<TunedMode> m_modes; ///< By bay, for a tuned type.
};

/// By damper, whether it is added: the base layout's are not.
[[nodiscard]] std::vector<bool> areAdded(const std::vector<Damper>& dampers, std::vector<Damper> base);
[[nodiscard]] std::vector<Damper> addedDampers(const std::vector<Damper>& dampers, const std::vector<Damper>& base);

/// The added ones with their strengths multiplied.
[[nodiscard]] std::vector<Damper> atPropertyFactor(std::vector<Damper> dampers, const std::vector<Damper>& base,
                                                   double factor);

} // namespace dashpot
