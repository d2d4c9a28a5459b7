#pragma once

#include "core/model/project.h"

namespace dashpot {

/// One model of device that can be ordered. All is along the device's own axis.
struct CatalogDevice {
    std::string model;
    double c = 0; ///< force = c sign(v) |v|^exponent. 0 for a type without a dashpot.
    double exponent = 1;
    double maxForce = 0;
    double maxStroke = 0; ///< Either way from the middle.
    double price = 0;     ///< Of one device, in any currency.
    std::optional<double> maxVelocity;
    std::string type = "viscous"; ///< A key of deviceTypes(), such as "oil".
    /// The type's other parameters, by their keys, such as "relief_force". A tuned type that leaves out both its spring
    /// and its c is made to order, and the schedule tunes it.
    std::map<std::string, double> properties;

    /// `maxVelocity`, or where that is absent the velocity at which a viscous or oil damper reaches `maxForce`.
    /// Infinite where neither bounds it.
    [[nodiscard]] double ratedVelocity() const;
    /// One such device, lying horizontally in story 0.
    [[nodiscard]] Damper damper() const;
    [[nodiscard]] bool isTunedToOrder() const;
    bool operator==(const CatalogDevice&) const = default;
};

/// Eight made-up viscous dampers of no maker, with relative prices: for a first look, not for ordering.
[[nodiscard]] std::vector<CatalogDevice> genericCatalog();
/// Those, and made-up devices of every other type.
[[nodiscard]] std::vector<CatalogDevice> genericCatalogOfAllTypes();
/// Whether it has the name and the size of one of those.
[[nodiscard]] bool isGeneric(const CatalogDevice& device);

/// What a damper schedule is chosen from, and the rules that it keeps. In a plan model, each rule on a story holds for
/// each line of that story.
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
    PerStory braceAngles; ///< Unless it is empty, it takes the place of `braceAngle`.
    PerStory bays;        ///< How many are available. Empty: as many as are needed.
    std::size_t devicesPerBay = 1;
    std::optional<std::size_t> minPerStory; ///< Devices, in every story that may take any.
    bool mixTypes = true;                   ///< Whether one story may hold several types or exponents.

    [[nodiscard]] double angleIn(std::size_t story) const {
        return braceAngles.empty() ? braceAngle : braceAngles.at(story);
    }
    bool operator==(const ScheduleSettings&) const = default;
};

/// The project's, or the defaults. The generic catalogue has every type if the goal's is not viscous.
[[nodiscard]] ScheduleSettings scheduleSettings(const Project& project);

/// What a new project starts with: the generic devices of every type, and one type and exponent in a story.
[[nodiscard]] std::shared_ptr<const ScheduleSettings> newProjectSchedule();

/// Each follows the insertion or the removal of the building's story `at`.
void insertStoryInSchedule(Project& project, std::size_t at);
void removeStoryFromSchedule(Project& project, std::size_t at);

/// Throws InputError at `place`, naming the field.
void validate(const CatalogDevice& device, const std::string& place);

/// Throws InputError naming the field and, in the catalogue, the row.
void validate(const ScheduleSettings& settings);

/// The same, and that each list by story has one value or one a story.
void validateFor(const ScheduleSettings& settings, std::size_t storyCount);

} // namespace dashpot
