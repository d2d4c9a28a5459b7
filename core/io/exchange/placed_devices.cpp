#include "core/io/exchange/placed_devices.h"

#include "core/devices/detail/inclined_device.h"
#include "core/model/error.h"
#include "core/model/schedule_settings.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

PlacedDevices splitDamper(const Damper& total, double share, std::size_t count, double angle) {
    if (deviceModel(total).mass > 0) // A tuned mass moves horizontally.
        angle = 0;
    return {detail::laidAt(scaledDevice(total, share / static_cast<double>(count)), 1 / std::cos(angle)), count, angle};
}

/// The schedule's devices that make up this damper, which are then taken out of `unused`. A damper is either one
/// model's devices, or all those of its bay that have its type and exponent.
std::vector<PlacedDevices> scheduledDevices(const Damper& damper, const ScheduleSettings& settings,
                                            std::vector<const DeviceCount*>& unused) {
    std::vector<std::pair<const DeviceCount*, double>> shares;
    double sum = 0;
    for (const DeviceCount* devices : unused) {
        if (devices->story != damper.story || devices->line != damper.line || devices->count == 0)
            continue;
        const auto model = std::find_if(settings.catalog.begin(), settings.catalog.end(),
                                        [&](const CatalogDevice& device) { return device.model == devices->model; });
        if (model == settings.catalog.end())
            continue;
        const Damper one = model->damper();
        if (deviceTypeOf(one).key != deviceTypeOf(damper).key || one.exponent != damper.exponent)
            continue;
        const double cosine = std::cos(settings.angleIn(damper.story));
        const double share =
            static_cast<double>(devices->count) * deviceSize(detail::laidAt(one, cosine)) / deviceSize(damper);
        if (std::abs(share - 1) < 1e-6) {
            shares = {{devices, sum = share}};
            break;
        }
        shares.emplace_back(devices, share);
        sum += share;
    }
    std::vector<PlacedDevices> placed;
    if (std::abs(sum - 1) < 1e-6)
        for (const auto& [devices, share] : shares) {
            placed.push_back(splitDamper(damper, share / sum, devices->count, settings.angleIn(damper.story)));
            placed.back().model = devices->model;
            std::erase(unused, devices);
        }
    return placed;
}

} // namespace

std::vector<PlacedDevices> placedDevices(const Project& project, const Layout& layout, const DeviceSplit& split,
                                         std::vector<std::string>& warnings) {
    validateIn(project.building, layout);
    const ScheduleSettings settings = scheduleSettings(project);
    validateFor(settings, project.building.stories.size());
    if (split.angle && !(*split.angle >= 0 && *split.angle <= 80.001 * std::numbers::pi / 180))
        throw InputError("", sentence("the brace angle must be between 0 and 80°"), "angle");
    if (split.count < 1 || split.count > ScheduleSettings::mostDevicesInAStory)
        throw InputError(
            "", sentence("the number of devices must be between 1 and {}", ScheduleSettings::mostDevicesInAStory),
            "devices");
    std::vector<const DeviceCount*> unused;
    for (const DeviceCount& devices : layout.devices)
        unused.push_back(&devices);
    std::vector<Damper> base = baseDampers(project);
    std::vector<PlacedDevices> all;
    for (const Damper& damper : layout.dampers) {
        const auto inBase = std::find(base.begin(), base.end(), damper);
        const bool existing = inBase != base.end();
        if (existing)
            base.erase(inBase);
        if (!(deviceSize(damper) > 0) && damper.stiffness == 0)
            continue;
        std::vector<PlacedDevices> placed;
        if (!existing || layout.name == project.goal->baseLayout)
            placed = scheduledDevices(damper, settings, unused);
        if (placed.empty())
            placed = {splitDamper(damper, 1, split.count, split.angle.value_or(settings.angleIn(damper.story)))};
        for (PlacedDevices& devices : placed) {
            devices.existing = existing;
            all.push_back(std::move(devices));
        }
    }
    if (all.empty())
        throw InputError(sentence("layout \"{}\"", layout.name), sentence("it has no dampers to export"), "layout");
    if (!unused.empty())
        warnings.push_back(
            sentence("The catalogue or the brace angle has changed since this schedule was saved, first "
                     "in story {}. The dampers there are exported as analysed, not as catalogue devices.",
                     unused.front()->story + 1));
    std::stable_sort(all.begin(), all.end(),
                     [](const PlacedDevices& a, const PlacedDevices& b) { return a.device.story < b.device.story; });
    return all;
}

} // namespace dashpot
