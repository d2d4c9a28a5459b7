#pragma once

#include "core/model/project.h"

namespace dashpot {

/// One model of viscous damper that can be ordered. All is along the device's own axis.
struct CatalogDevice {
    std::string model;
    double c = 0; ///< force = c sign(v) |v|^exponent
    double exponent = 1;
    double maxForce = 0;
    double maxStroke = 0; ///< Either way from the middle.
    double price = 0;     ///< Of one device, in any currency.
    std::optional<double> maxVelocity;

    /// `maxVelocity`, or where that is absent the velocity at which the device reaches `maxForce`.
    [[nodiscard]] double ratedVelocity() const;
    bool operator==(const CatalogDevice&) const = default;
};

/// Eight made-up devices of no maker, with relative prices: for a first look, not for ordering.
[[nodiscard]] std::vector<CatalogDevice> genericCatalog();

/// What a damper schedule is chosen from, and the rules that it keeps.
struct ScheduleSettings {
    static constexpr std::size_t mostCatalogRows = 1000;
    static constexpr std::size_t mostDevicesInAStory = 10'000;

    std::vector<CatalogDevice> catalog = genericCatalog();
    double braceAngle = 0; ///< From the horizontal.
    /// Axial, of each device's own brace. Absent: a story's devices share the goal's brace, which may be rigid.
    std::optional<double> braceStiffness;
    bool pairs = false;                     ///< Each model comes in even numbers in a story.
    bool mixModels = true;                  ///< Whether one story may hold several models.
    std::optional<std::size_t> maxPerStory; ///< Devices.
    std::optional<std::size_t> maxModels;   ///< Different ones in the whole building.
    double margin = 0;                      ///< Each peak times 1 + margin must be within its rating.
    std::optional<double> strokeMargin;     ///< Each takes the place of `margin` for its own rating.
    std::optional<double> velocityMargin;
    std::optional<double> forceMargin;
    bool operator==(const ScheduleSettings&) const = default;
};

/// The project's, or the defaults.
[[nodiscard]] ScheduleSettings scheduleSettings(const Project& project);

/// Throws InputError at `place`, naming the field.
void validate(const CatalogDevice& device, const std::string& place);

/// Throws InputError naming the field and, in the catalogue, the row.
void validate(const ScheduleSettings& settings);

} // namespace dashpot
